#include "support/known.hpp"

namespace multroot {
namespace {

// The residues merge the two simple roots, and that structure fits worse than 42 simple roots do.
TEST(Neighbours, AMergedPairIsSplitThoughItsStructureIsNotTheBest) {
  for (const double second : {1.185, 1.19}) {
    const Structure s{
        {1.177, second, 1.346, {0.489, 0.239}, {0.489, -0.239}, {1.544, 0.397}, {1.544, -0.397}},
        {1, 1, 6, 8, 8, 9, 9}};
    EXPECT_TRUE(known::is_right(solve(known::coefficients(s)), s, 1e-5)) << second;
  }
}

// Among so many roots each is weighed alone, which understates the evidence of two multiple roots side by
// side.
TEST(Neighbours, ADoubleRootBesideASevenfoldOneIsNotSplitAmongManySimpleRoots) {
  constexpr int kSimple = 170;
  Structure s{{{1.9201, 0.0203}, {1.9047, 0.1378}}, {7, 2}};
  for (int j = 0; j < kSimple; ++j) {
    // Steps of 73 places keep the partial products small.
    const double turn = (j * 73 % kSimple + 0.4 * std::sin(j * j)) / kSimple;
    s.roots.push_back(std::polar(1 + std::cos(j * j) / kSimple, 2 * std::numbers::pi * turn));
    s.multiplicities.push_back(1);
  }
  EXPECT_TRUE(known::is_right(solve(known::coefficients(s)), s, 1e-8));
}

}  // namespace
}  // namespace multroot
