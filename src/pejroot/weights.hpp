// The paper works with the monic polynomial in the user's variable. These carry p's units over to it.
#pragma once

#include <vector>

#include "poly/scaled.hpp"

namespace multroot {

/// What turns a value in unit j into a coefficient of that polynomial, capped to stay finite.
inline double monic_scale(const ScaledPolynomial& p, int j) {
  constexpr double kLargest = 1e280;
  const int exponent = p.exponent[j] - p.exponent[0] + j * p.x_exponent;
  return std::min(kLargest, shifted(1 / p.polygon[0], exponent));
}

/// log2 |a_j|, for coefficient j of that polynomial.
inline double log2_monic_coefficient(const ScaledPolynomial& p, int j) {
  const double in_units = std::log2(modulus(rounded(p.coefficients[j])) / p.polygon[0]);
  return in_units + (p.exponent[j] - p.exponent[0] + j * p.x_exponent);
}

/// Equation (12), w_j = min(1, 1/|a_j|), for a value in p's units; 0 for the leading coefficient.
inline std::vector<double> paper_weights(const ScaledPolynomial& p) {
  std::vector<double> weights(p.degree + 1);
  for (int j = 1; j <= p.degree; ++j) {
    weights[j] = std::min(monic_scale(p, j), 1 / modulus(rounded(p.coefficients[j])));
  }
  return weights;
}

}  // namespace multroot
