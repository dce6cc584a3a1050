#include "solve/accident.hpp"

#include <algorithm>

namespace multroot {

double hidden_spread(const Candidate& c, int i) {
  return modulus(rounded(c.guess.roots[i])) *
         std::sqrt(2 * std::max(1.0, c.level) / (c.guess.multiplicities[i] * c.splitting.visibility[i]));
}

double chance_of_accident(const Candidate& c, int i) {
  const int m = c.guess.multiplicities[i];
  return m == 1 ? 0 : std::pow(hidden_spread(c, i) / c.neighbours[i].distance, m - 1);
}

double chance_of_accident(const Candidate& c) {
  if (c.splitting.visibility.empty() || std::ranges::max(c.guess.multiplicities) == 1) return 0;
  double chance = 1;
  for (int i = 0; i < distinct(c); ++i) {
    if (c.guess.multiplicities[i] > 1) chance *= std::min(1.0, distinct(c) * chance_of_accident(c, i));
  }
  return chance;
}

}  // namespace multroot
