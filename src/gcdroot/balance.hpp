// The Newton polygon's scaling, for coefficients in plain doubles.
#pragma once

#include <span>
#include <vector>

#include "poly/scaled.hpp"

namespace multroot {

template <class T>
ScaledPolynomial scaled_from_plain(std::span<const T> p) {
  std::vector<ExtendedComplex> wide(p.size());
  for (int j = 0; j < count(p); ++j) wide[j] = extend(to_double_double(p[j]));
  return make_scaled(wide);
}

/// The least log-concave sequence above the coefficients' sizes.
template <class T>
std::vector<double> newton_polygon(std::span<const T> p) {
  ScaledPolynomial scaled = scaled_from_plain(p);
  for (int j = 0; j < count(p); ++j) {
    const int unit = users_unit(scaled, j);
    scaled.polygon[j] = shifted(scaled.polygon[j], unit);
  }
  return scaled.polygon;
}

template <class T>
struct Balanced {
  std::vector<T> coefficients;
  /// The original roots are 2^exponent times these.
  int exponent = 0;
};

/// Departure: x is scaled to bring the roots' geometric mean near 1, because singular values depend
/// on its unit, and p to the middle of a double's range. Powers of two do so without rounding.
template <class T>
Balanced<T> balance(std::span<const T> p) {
  const ScaledPolynomial scaled = scaled_from_plain(p);
  Balanced<T> balanced{std::vector<T>(p.size()), scaled.x_exponent};
  for (int j = 0; j < count(p); ++j) {
    balanced.coefficients[j] = shifted(p[j], -scaled.p_exponent - j * scaled.x_exponent);
  }
  return balanced;
}

}  // namespace multroot
