#include "routes/paper.hpp"

#include <algorithm>

#include "gcdroot/gcdroot.hpp"
#include "pejroot/figures.hpp"
#include "pejroot/pejroot.hpp"

namespace multroot {

Structure gcd_structure(const ScaledPolynomial& p, const Options& options) {
  return with_monic_coefficients(p, [&](auto monic) { return find_structure_by_gcd(monic, options); });
}

std::optional<Guess> gcd_guess(const ScaledPolynomial& p, const Options& options) {
  const Structure structure = gcd_structure(p, options);
  if (structure.roots.empty()) return std::nullopt;
  return scaled_guess(p, structure);
}

Guess refine_with_paper_weights(const ScaledPolynomial& p, Guess start, const Options& options) {
  constexpr double kHeld = 1e-6;
  ScaledPolynomial weighted = p;
  const std::vector<double> weights = paper_weights(p);
  weighted.noise[0] = kHeld * kUnitRoundoff;
  for (int j = 1; j <= p.degree; ++j) weighted.noise[j] = kUnitRoundoff / weights[j];
  return pej_root(weighted, std::move(start), options).guess;
}

Guess scaled_guess(const ScaledPolynomial& p, const Structure& structure) {
  Guess guess{{}, structure.multiplicities};
  for (const Complex z : structure.roots) guess.roots.push_back(to_double_double(shifted(z, -p.x_exponent)));
  return guess;
}

}  // namespace multroot
