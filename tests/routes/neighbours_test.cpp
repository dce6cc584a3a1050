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

}  // namespace
}  // namespace multroot
