// Polynomials and comparisons for the tests of GcdRoot.
#pragma once

#include <gtest/gtest.h>

#include <random>
#include <vector>

#include "multroot/multroot.hpp"
#include "poly/arithmetic.hpp"

namespace multroot::gcd_testing {

using Scalars = testing::Types<double, Complex>;

template <class T>
std::vector<T> random_polynomial(int degree, std::mt19937& random) {
  std::uniform_real_distribution<double> part(-1, 1);
  std::vector<T> p(degree + 1);
  for (T& entry : p) entry = narrow_to<T>({part(random), part(random)});
  p[0] = 1;
  return p;
}

/// Multiplied out in long double and then rounded.
template <class T>
std::vector<T> polynomial_with(const Structure& structure) {
  std::vector<std::complex<long double>> product{1};
  for (int i = 0; i < count(structure.roots); ++i) {
    const std::complex<long double> root = structure.roots[i];
    for (int m = 0; m < structure.multiplicities[i]; ++m) {
      product.emplace_back();
      for (int j = count(product) - 1; j > 0; --j) product[j] -= root * product[j - 1];
    }
  }
  std::vector<T> p(product.size());
  for (int j = 0; j < count(p); ++j) p[j] = narrow_to<T>(Complex(product[j]));
  return p;
}

template <class T>
double distance(const std::vector<T>& a, const std::vector<T>& b) {
  if (a.size() != b.size()) return kInfinity;
  double sum = 0;
  for (int i = 0; i < count(a); ++i) sum += squared(a[i] - b[i]);
  return std::sqrt(sum);
}

}  // namespace multroot::gcd_testing
