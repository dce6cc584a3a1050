#include "select/shared_root.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "number/scalar.hpp"
#include "select/priors.hpp"

namespace multroot {
namespace {

/// The noise blurs the prior density of a gap, which is infinite at zero. Its blurred value at zero is about
/// its plain value at this part of the reach.
constexpr double kBlur = 0.125;

/// Rounding errors have hard limits, so the density is a bell that ends at the reach, not a Gaussian. Its
/// deviation, 0.38 of the reach, is about that of two or three rounding errors.
double density_if_one(const RootGap& pair) {
  const double height = pair.on_line ? 15 / (16 * pair.reach) : 3 / (std::numbers::pi * squared(pair.reach));
  return height * squared(1 - squared(pair.gap / pair.reach));
}

double density_if_two(const RootGap& pair) {
  const double gap = std::hypot(pair.gap, kBlur * pair.reach);
  const double per_length =
      prior::kNearShare * prior::kNearPower * std::pow(gap / pair.room, prior::kNearPower) / gap;
  return per_length / (pair.on_line ? 2 : 2 * std::numbers::pi * gap);
}

}  // namespace

double shared_root_odds(const RootGap& pair) {
  if (!(pair.gap < pair.reach) || std::isinf(pair.reach)) return 0;
  // Crowding within the reach cannot be seen, and must not count as evidence for two roots.
  const RootGap in_reaches{pair.gap / pair.reach, 1, std::max(1.0, pair.room / pair.reach), pair.on_line};
  return prior::kSharedOdds * density_if_one(in_reaches) / density_if_two(in_reaches);
}

}  // namespace multroot
