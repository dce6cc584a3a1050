#include "solve/paper_method.hpp"

#include <algorithm>

#include "gcdroot/gcdroot.hpp"
#include "pejroot/figures.hpp"
#include "pejroot/pejroot.hpp"
#include "solve/check_options.hpp"

namespace multroot {

Structure gcd_structure(const Problem& problem, const Options& options) {
  return with_monic_coefficients(problem, [&](auto monic) { return find_structure_by_gcd(monic, options); });
}

Structure gcd_root(const Polynomial& polynomial, const Options& options) {
  check_options(polynomial, options);
  const Problem problem = make_problem(PolynomialAccess::written(polynomial), {});
  Structure structure = gcd_structure(problem, options);
  if (problem.zeros > 0 && (problem.p.degree == 0 || !structure.roots.empty())) {
    structure.roots.emplace_back(0);
    structure.multiplicities.push_back(problem.zeros);
  }
  return structure;
}

std::optional<Guess> gcd_guess(const Problem& problem, const Options& options) {
  const Structure structure = gcd_structure(problem, options);
  if (structure.roots.empty()) return std::nullopt;
  return scaled_guess(problem.p, structure);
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
