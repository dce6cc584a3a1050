#include "solve/accident.hpp"

#include <algorithm>

namespace multroot {
namespace {

/// Designed roots crowd at any scale, and the poles of sampled systems towards the unit circle. So a root's
/// distance from zero and from that circle, unless it lies on it, are scales at which others may stand.
double own_scale(const Candidate& c, int i, double unit) {
  const double radius = modulus(rounded(c.guess.roots[i]));
  const double off_circle = std::abs(radius - unit);
  return off_circle > 3 * c.reach[i] ? std::min(radius, off_circle) : radius;
}

}  // namespace

double hidden_spread(const Candidate& c, int i) {
  return modulus(rounded(c.guess.roots[i])) *
         std::sqrt(2 * std::max(1.0, c.level) / (c.guess.multiplicities[i] * c.splitting.visibility[i]));
}

double chance_of_accident(const Candidate& c, int i) {
  const int m = c.guess.multiplicities[i];
  return m == 1 ? 0 : std::pow(hidden_spread(c, i) / c.neighbours[i].distance, m - 1);
}

double chance_of_whole_accident(const Candidate& c, std::optional<double> unit) {
  if (c.splitting.visibility.empty() || std::ranges::max(c.guess.multiplicities) == 1) return 0;
  double chance = 1;
  for (int i = 0; i < distinct(c); ++i) {
    const int m = c.guess.multiplicities[i];
    if (m == 1) continue;
    const double gap = std::min(c.neighbours[i].distance, unit ? own_scale(c, i, *unit) : kInfinity);
    const double spread = hidden_spread(c, i) / std::sqrt(c.splitting.own_part[i]);
    chance *= std::min(1.0, distinct(c) * std::pow(spread / gap, m - 1));
  }
  return chance;
}

}  // namespace multroot
