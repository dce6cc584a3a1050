#include <gmock/gmock.h>

#include "poly/arithmetic.hpp"
#include "support/known.hpp"

namespace multroot {
namespace {

/// A normalised moving average to a power, multiplied out in doubles, and its roots.
struct MovingAverage {
  std::vector<double> coefficients{1};
  Structure truth{};

  MovingAverage(int taps, int power) {
    const std::vector<double> average(taps, 1.0 / taps);
    for (int t = 0; t < power; ++t) coefficients = convolve<double>(coefficients, average);
    for (int i = 1; i < taps; ++i) {
      truth.roots.emplace_back(std::polar(1.0L, 2 * std::numbers::pi_v<long double> * i / taps));
    }
    truth.multiplicities.assign(taps - 1, power);
  }
};

// With 256 taps every coefficient is exact, and fits in a float.
TEST(LongFilters, PowersOfMovingAveragesAreRightAndSure) {
  for (const auto& [taps, power] : {std::pair{80, 5}, {256, 4}, {300, 4}, {700, 2}}) {
    const MovingAverage filter(taps, power);
    EXPECT_TRUE(known::is_right(solve(filter.coefficients), filter.truth, 1e-9)) << taps << " taps";
  }
}

// The sums of equal terms round periodically, so nearly all of the error falls on one root.
TEST(LongFilters, PeriodicRoundingErrorsSplitNoRoot) {
  const MovingAverage filter(960, 3);
  EXPECT_TRUE(known::is_right(solve(filter.coefficients), filter.truth, 1e-9));
}

TEST(LongFilters, ASquaredWindowDesignHasOnlyDoubleRoots) {
  constexpr int kTaps = 300;
  std::vector<double> taps(kTaps);
  for (int j = 0; j < kTaps; ++j) {
    const double t = std::numbers::pi * (j - (kTaps - 1) / 2.0);
    taps[j] = std::sin(0.27 * t) / t * (0.54 + 0.46 * std::cos(2 * t / (kTaps - 1)));
  }
  Structure truth;
  for (const Root& root : solve(taps).roots) truth.roots.push_back(root.value);
  truth.multiplicities.assign(kTaps - 1, 2);
  const Result squared = solve(convolve<double>(taps, taps));
  EXPECT_TRUE(known::is_right(squared, truth, 1e-9));
  EXPECT_LT(squared.relative_backward_error, 1e-12);
}

TEST(LongFilters, ACloseSimplePairAmongManyDoubleRootsIsKeptApart) {
  MovingAverage filter(151, 2);
  constexpr double kGap = 0x1p-15;
  for (const double root : {0.875, 0.875 + kGap}) {
    filter.coefficients = convolve<double>(filter.coefficients, std::vector{1, -root});
    filter.truth.roots.emplace_back(root);
    filter.truth.multiplicities.push_back(1);
  }
  EXPECT_TRUE(known::is_right(solve(filter.coefficients), filter.truth));
}

}  // namespace
}  // namespace multroot
