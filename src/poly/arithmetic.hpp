// Arithmetic on plain coefficient vectors, highest power first, for T = double and T = Complex.
#pragma once

#include <span>
#include <vector>

#include "number/scalar.hpp"

namespace multroot {

/// The product of two polynomials, neither of them an empty list.
template <class T>
std::vector<T> convolve(std::span<const T> f, std::span<const T> g) {
  std::vector<T> product(f.size() + g.size() - 1);
  for (int i = 0; i < count(f); ++i) {
    for (int j = 0; j < count(g); ++j) product[i + j] += times(f[i], g[j]);
  }
  return product;
}

/// Empty for a constant.
template <class T>
std::vector<T> derivative(std::span<const T> f) {
  const int degree = count(f) - 1;
  std::vector<T> result(degree);
  for (int i = 0; i < degree; ++i) result[i] = f[i] * static_cast<double>(degree - i);
  return result;
}

/// f(z) by Horner's rule.
template <class T>
Complex evaluate(std::span<const T> f, Complex z) {
  Complex value = 0;
  for (const T coefficient : f) value = times(value, z) + coefficient;
  return value;
}

}  // namespace multroot
