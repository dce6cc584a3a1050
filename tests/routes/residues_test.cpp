#include "routes/residues.hpp"

#include <gmock/gmock.h>

#include "support/known.hpp"

namespace multroot {
namespace {

using testing::UnorderedElementsAre;

TEST(Residues, AreTheMultiplicitiesHoweverHigh) {
  const ScaledPolynomial p = known::scaled({{1, 2, 3, 4}, {200, 150, 100, 50}});
  EXPECT_GT(find_cofactors(p, 3, 10).misfit, 1e6);
  const Cofactors cofactors = find_cofactors(p, 4, 10);
  EXPECT_LT(cofactors.misfit, 3);
  const PartialFractions fractions = partial_fractions(cofactors);
  EXPECT_LT(distance_from_integers(fractions), 1e-4);
  EXPECT_THAT(round_residues(fractions, 500).value().multiplicities, UnorderedElementsAre(200, 150, 100, 50));
}

TEST(Residues, RoundToTheDegreeOrNotAtAll) {
  EXPECT_THAT(round_residues({{1, 2, 3, 4}, {2.4, 3.3, 1.3, 0.01}}, 7).value().multiplicities,
              testing::ElementsAre(3, 3, 1));
  EXPECT_FALSE(round_residues({{1, 2}, {9, -2}}, 7).has_value());
}

}  // namespace
}  // namespace multroot
