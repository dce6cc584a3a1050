// The polynomial that the numerical code works on.
#pragma once

#include <span>
#include <vector>

#include "number/extended.hpp"

namespace multroot {

/// p(2^x_exponent y) / 2^(p_exponent + degree x_exponent), with a first and a last coefficient that are not
/// zero.
///
/// Coefficient j is kept in a unit of its own, 2^exponent[j], just under the Newton polygon (the least
/// log-concave sequence above the coefficients' sizes). So all stored values are of order one or
/// less, whatever the range of the input, and "in units" below always means these.
struct ScaledPolynomial {
  int degree = 0;
  bool real = true;
  int x_exponent = 0;
  int p_exponent = 0;

  std::vector<ComplexDoubleDouble> coefficients;  ///< in units
  std::vector<double> polygon;                    ///< in units, so in [1, 2)
  std::vector<double> noise;  ///< the uncertainty sigma_j in units; the maker leaves it empty
  std::vector<int> exponent;
  /// step[j] = 2^(exponent[j-1] - exponent[j]) turns a value in unit j-1 into unit j; step[0] = 1.
  std::vector<double> step;
  /// The polygon's slopes, largest first: a rough modulus for each of the `degree` roots.
  std::vector<double> radii;
  /// Whether coefficients[j] * 2^exponent[j] and the arithmetic on it stay well within a double.
  bool plain = true;
};

/// Coefficient j in the user's variable is its value in units times 2 to this power.
inline int users_unit(const ScaledPolynomial& p, int j) {
  return p.exponent[j] + p.p_exponent + j * p.x_exponent;
}

/// The radii may be zero or infinite if the roots span more than a double's range.
ScaledPolynomial make_scaled(std::span<const ExtendedComplex> coefficients);

/// A multiplicity structure with a place for each distinct root, in the scaled variable.
struct Guess {
  std::vector<ComplexDoubleDouble> roots;
  std::vector<int> multiplicities;
};

std::vector<Complex> rounded(std::span<const ComplexDoubleDouble> values);

}  // namespace multroot
