#include "select/shared_root.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "support/known.hpp"

namespace multroot {
namespace {

TEST(SharedRoot, RootsWhoseBoundsAreApartAreTwo) {
  EXPECT_EQ(shared_root_odds({.gap = 1.01e-9, .reach = 1e-9}), 0);
  EXPECT_EQ(shared_root_odds({.gap = 1e-9, .reach = 0}), 0);
}

TEST(SharedRoot, AnInfiniteBoundIsNoEvidence) {
  EXPECT_EQ(shared_root_odds({.gap = 0.1, .reach = kInfinity}), 0);
}

TEST(SharedRoot, TheOddsCanBeWorkedOutOnPaper) {
  // If one root, the density is 15/16 / 1e-4. If two, it is 0.3 * 0.5 / (2 sqrt(1.25e-5)) = 21.21.
  EXPECT_NEAR(shared_root_odds({.gap = 0, .reach = 1e-4, .room = 1, .on_line = true}), 0.25 * 9375 / 21.21,
              0.1);
}

TEST(SharedRoot, AgreementCountsForMoreWithMoreDigitsAndMoreRoom) {
  for (const bool on_line : {true, false}) {
    EXPECT_GT(shared_root_odds({5e-10, 1e-9, 1, on_line}), 1000);
    EXPECT_LT(shared_root_odds({5e-10, 1e-9, 1e-8, on_line}), 9);
    EXPECT_LT(shared_root_odds({0.05, 0.1, 1, on_line}), 9);
    EXPECT_NEAR(
        shared_root_odds({5e190, 1e191, 1e200, on_line}) / shared_root_odds({5e-10, 1e-9, 1, on_line}), 1,
        1e-12);
  }
}

TEST(SharedRoot, TheProbabilitiesAreCalibratedOnPairsDrawnFromThePriors) {
  known::Random random(1);
  constexpr double kReach = 0.1;
  double expected = 0;
  double shared = 0;
  for (int trial = 0; trial < 100'000; ++trial) {
    const bool one = random.uniform(0, 1) < 0.2;
    const double true_gap = one ? 0 : squared(random.uniform(0, 1) / 0.3);
    const double noise = kReach / 2 * (random.uniform(-1, 1) + random.uniform(-1, 1));
    const double odds = shared_root_odds({std::abs(true_gap + noise), kReach, 1, true});
    if (odds < 1) continue;
    expected += odds / (1 + odds);
    shared += one ? 1 : 0;
  }
  EXPECT_GT(shared, 15'000);
  EXPECT_NEAR(expected / shared, 1, 0.1);
}

}  // namespace
}  // namespace multroot
