// On quadratics drawn from the rule's own priors, a share of s must be right s of the time.
#include <gtest/gtest.h>

#include "select/priors.hpp"
#include "select/weighed.hpp"

namespace multroot {
namespace {

double normal(known::Random& random) {
  return std::sqrt(-2 * std::log(1 - random.uniform(0, 1))) *
         std::cos(random.uniform(0, 2 * std::numbers::pi));
}

/// 0 for a double root, and else the spread of a cluster as a part of its room.
double draw_spread(known::Random& random) {
  const double stated =
      (1 - prior::kMultipleIfStated) / prior::kMultipleIfStated * prior::kMultiple / (1 - prior::kMultiple);
  double total = 1;
  for (const prior::Spread& spread : prior::kClusters) total += stated * spread.odds;
  double ticket = random.uniform(0, total);
  for (const prior::Spread& spread : prior::kClusters) {
    ticket -= stated * spread.odds;
    if (ticket < 0) return spread.part;
  }
  return 0;
}

struct Bin {
  double expected = 0;
  double variance = 0;
  int found = 0;
  int cases = 0;
};

TEST(Calibration, ADoubleRootIsTrueAsOftenAsItsShareSays) {
  constexpr int kTrials = 20'000;
  known::Random random(21);
  std::array<Bin, 4> bins{};
  for (int trial = 0; trial < kTrials; ++trial) {
    // Far from 1 and -1, which have priors of their own.
    const double centre = -random.uniform(20, 90);
    const double spread = draw_spread(random) * centre / 2;
    const double constant = squared(centre) + squared(spread) * normal(random);
    const double limit = squared(centre) * std::pow(10.0, random.uniform(-4, -1));
    const double error = limit / std::sqrt(3.0) * normal(random);
    known::Weighed weighed(printed("1 %.17g %.17g", -2 * centre, constant + error),
                           {.uncertainties = {1e-9, 1e-7, limit}});
    const Candidate* const c = &weighed.fit({{centre}, {2}});
    const double chance = share(*c, std::span(&c, 1));
    Bin& bin = bins[chance < 0.1 ? 0 : chance < 0.8 ? 1 : chance < 0.97 ? 2 : 3];
    bin = {bin.expected + chance, bin.variance + chance * (1 - chance), bin.found + (spread == 0 ? 1 : 0),
           bin.cases + 1};
  }
  for (const Bin& bin : bins) {
    EXPECT_GT(bin.cases, 200);
    EXPECT_NEAR(bin.found, bin.expected, 4.5 * std::sqrt(bin.variance) + 1) << bin.cases << " cases";
  }
}

}  // namespace
}  // namespace multroot
