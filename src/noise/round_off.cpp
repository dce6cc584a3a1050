#include "noise/round_off.hpp"

#include <algorithm>

#include "select/noise_model.hpp"

namespace multroot {
namespace {

/// Longer runs of zeros are left to the other routes, which keeps the cost linear.
constexpr int kLongestRun = 32;
/// Roots that round-off scatters about zero are at least this much smaller than the next.
constexpr double kLeastGap = 300;

/// `size(i)` is the modulus of the ith smallest of the n roots, by the Newton polygon. If the last t
/// coefficients were not zero, the t smallest roots would be about as large as the median of the others.
/// `part_of_polygon(i)` is how far the ith coefficient from the end reaches up to the polygon.
template <class Size, class Height>
int run_of_round_off(int n, double one, const Size& size, const Height& part_of_polygon) {
  int run = 0;
  for (int t = 1; t < n && t <= kLongestRun; ++t) {
    const double typical = size((t + n - 1) / 2);
    double part = 1;
    // A jump in the moduli may mean tiny roots below it or huge ones above. The group further from 1, on a
    // log scale, is taken as the round-off.
    bool small = size(t) > kLeastGap * size(t - 1) && size(t - 1) / one < one / typical;
    for (int i = t - 1; i >= 0 && small; --i) {
      part *= size(i) / typical;
      small = part * part_of_polygon(i) < kMostRoundOff;
    }
    if (small) run = t;
  }
  return run;
}

/// A nilpotent matrix leaves no other roots to compare with, so its round-off is measured by the leading 1.
/// Small roots that are meant look different: their coefficients fall in powers, or some are truly zero.
bool is_all_round_off(const ScaledPolynomial& p) {
  for (int j = 1; j <= p.degree; ++j) {
    const double size = shifted(modulus(rounded(p.coefficients[j])), users_unit(p, j));
    if (!(squared(kMostRoundOff) < size && size < kMostRoundOff)) return false;
  }
  return p.degree > 1;
}

}  // namespace

RoundOff count_round_off(const ScaledPolynomial& p, bool monic) {
  const int n = p.degree;
  const auto part_of_polygon = [&](int j) { return modulus(rounded(p.coefficients[j])) / p.polygon[j]; };
  const double one = scaled_one(p);

  if (monic && is_all_round_off(p)) return {0, n};
  return {
      monic ? 0
            : run_of_round_off(
                  n, 1 / one, [&](int i) { return 1 / p.radii[i]; }, part_of_polygon),
      run_of_round_off(
          n, one, [&](int i) { return p.radii[n - 1 - i]; }, [&](int i) { return part_of_polygon(n - i); })};
}

}  // namespace multroot
