#include "routes/samples/route.hpp"

#include <gmock/gmock.h>

#include "routes/residues.hpp"
#include "support/known.hpp"

namespace multroot {
namespace {

bool has_multiplicities(const Guess& guess, const Structure& truth) {
  return std::ranges::is_permutation(guess.multiplicities, truth.multiplicities);
}

/// Runs the route until it proposes the true multiplicities, or has asked for more work than `budget`.
bool finds(const Structure& truth, double budget = kInfinity) {
  const ScaledPolynomial p = known::scaled(truth);
  return propose_from_samples(
      p, {},
      {[&](const Guess& guess) { return has_multiplicities(guess, truth); },
       [&](double operations) { return (budget -= operations) > 0; }, [&] { return p.degree - 1; }});
}

bool residues_find(const Structure& truth) {
  const ScaledPolynomial p = known::scaled(truth);
  const auto guess =
      round_residues(partial_fractions(find_cofactors(p, count(truth.roots), kInfinity)), p.degree);
  return guess && has_multiplicities(*guess, truth);
}

TEST(SampleRoute, FindsCrowdedStructuresThatTheResiduesMiss) {
  known::Random random(5);
  int missed = 0;
  int mended = 0;
  for (int trial = 0; trial < 30; ++trial) {
    const Structure truth = random.structure(22, 30, 0.05);
    if (residues_find(truth)) continue;
    ++missed;
    mended += finds(truth) ? 1 : 0;
  }
  ASSERT_GE(missed, 8);
  // About four in five are mended; the data of some do not decide the structure.
  EXPECT_GE(5 * mended, 2 * missed);
}

TEST(SampleRoute, StopsWhenItsWorkIsRefused) {
  const Structure truth{{0.5, {1, 1}, -1.5}, {7, 3, 12}};
  EXPECT_TRUE(finds(truth));
  EXPECT_FALSE(finds(truth, 1e4));
}

}  // namespace
}  // namespace multroot
