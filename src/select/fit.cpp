#include "select/fit.hpp"

#include <algorithm>
#include <utility>

namespace multroot {
namespace {

Guess symmetric(const ScaledPolynomial& p, Guess guess) {
  if (p.real) symmetrize(guess);
  return guess;
}

}  // namespace

Fit::Fit(const ScaledPolynomial& p, Guess fitted, bool has_converged)
    : guess(symmetric(p, std::move(fitted))),
      roots(rounded(guess.roots)),
      neighbours(nearest_neighbours(roots)),
      converged(has_converged) {}

double separation(const Fit& fit, std::span<const double> radii, int root) {
  const auto [other, gap] = fit.neighbours[root];
  if (other < 0) return kInfinity;
  // gap / (r1 + r2), measured in z or in 1 / z, whichever is larger: a huge root has a huge radius in z
  // alone.
  const double ratio = modulus(fit.roots[other]) / modulus(fit.roots[root]);
  const double apart = gap / std::min(radii[root] + radii[other], radii[root] * ratio + radii[other] / ratio);
  return std::isnan(apart) ? 0 : apart;
}

double separation(const Fit& fit, std::span<const double> radii) {
  double least = kInfinity;
  for (int i = 0; i < fit.distinct(); ++i) least = std::min(least, separation(fit, radii, i));
  return least;
}

int multiplicity_near(const Fit& fit, Complex z) {
  const auto nearest =
      std::ranges::min_element(fit.roots, {}, [&](Complex root) { return squared(root - z); });
  return fit.guess.multiplicities[nearest - fit.roots.begin()];
}

bool same_structure(const Fit& fit, const Guess& guess) {
  constexpr double kSamePlace = 0.3;  // of the gap to the next root
  if (fit.distinct() != count(guess.roots)) return false;
  for (int i = 0; i < fit.distinct(); ++i) {
    bool found = false;
    for (int j = 0; j < fit.distinct() && !found; ++j) {
      found = guess.multiplicities[j] == fit.guess.multiplicities[i] &&
              modulus(rounded(guess.roots[j]) - fit.roots[i]) <= kSamePlace * fit.neighbours[i].distance;
    }
    if (!found) return false;
  }
  return true;
}

}  // namespace multroot
