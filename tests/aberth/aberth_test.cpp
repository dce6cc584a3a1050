#include "aberth/aberth.hpp"

#include <gmock/gmock.h>

#include "aberth/clusters.hpp"
#include "support/known.hpp"

namespace multroot {
namespace {

TEST(Aberth, FindsEveryRootWithinItsReach) {
  known::Random random(1);
  for (int trial = 0; trial < 50; ++trial) {
    const Structure truth = random.structure(random.integer(1, 30), 1, 0.02);
    const ScaledPolynomial p = known::scaled(truth);
    const SimpleRoots found = find_simple_roots(p, {});
    std::vector<Root> roots;
    roots.reserve(p.degree);
    for (int i = 0; i < p.degree; ++i) {
      roots.push_back(
          {shifted(rounded(found.roots[i]), p.x_exponent), 1, shifted(found.reach[i], p.x_exponent)});
    }
    EXPECT_TRUE(found.converged);
    EXPECT_TRUE(known::has_roots(roots, truth)) << "trial " << trial;
  }
}

TEST(Aberth, RoughRootsRefuseADegeneratePolynomial) {
  EXPECT_THAT(rough_roots(std::vector<Complex>{1, 2, 0}), testing::IsEmpty());
  EXPECT_LT(std::abs(rough_roots(std::vector<Complex>{2, 1e9}).at(0) + 5e8), 1e-6);
}

TEST(Clusters, JoinTheRingOfAMultipleRootAndNothingElse) {
  const ScaledPolynomial p = known::scaled({{Complex(0.3, 0.9), 1.1, 1.101, -0.7}, {5, 1, 1, 2}});
  const auto ways = find_clusters(find_simple_roots(p, {}), 100);
  ASSERT_FALSE(ways.empty());
  using testing::SizeIs;
  EXPECT_THAT(ways.back(), testing::UnorderedElementsAre(SizeIs(5), SizeIs(1), SizeIs(1), SizeIs(2)));
}

}  // namespace
}  // namespace multroot
