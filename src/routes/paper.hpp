// The paper's two algorithms on the polynomial as the user wrote it, unscaled and with its weights.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "multroot/multroot.hpp"
#include "poly/scaled.hpp"

namespace multroot {

/// Calls `use` with a span of the monic coefficients in the user's variable, of double if they are real
/// and else of Complex. Gives an empty result instead for a constant, or if doubles cannot hold them.
template <class Use>
auto with_monic_coefficients(const ScaledPolynomial& p, const Use& use)
    -> decltype(use(std::span<const double>())) {
  std::vector<Complex> monic;
  std::vector<double> real;
  for (int j = 0; j <= p.degree; ++j) {
    const int exponent = p.exponent[j] - p.exponent[0] + j * p.x_exponent;
    monic.push_back(shifted(rounded(p.coefficients[j] / p.coefficients[0]), exponent));
    real.push_back(monic.back().real());
    if (!is_finite(monic.back())) return {};
  }
  if (monic.size() < 2 || monic.back() == 0.0) return {};
  return p.real ? use(std::span<const double>(real)) : use(std::span<const Complex>(monic));
}

/// GcdRoot's answer for p, in the user's variable; empty if it has none.
Structure gcd_structure(const ScaledPolynomial& p, const Options& options);

/// The same, in the scaled variable.
std::optional<Guess> gcd_guess(const ScaledPolynomial& p, const Options& options);

/// PejRoot with the weights min(1, 1/|a_j|) and a fixed leading coefficient.
Guess refine_with_paper_weights(const ScaledPolynomial& p, Guess start, const Options& options);

Guess scaled_guess(const ScaledPolynomial& p, const Structure& structure);

}  // namespace multroot
