#include "linalg/precise_least_squares.hpp"

#include "support/vectorized.hpp"

namespace multroot {
namespace {

/// x^H y.
ComplexDoubleDouble dot(const DoubleDoubleColumn& x, const DoubleDoubleColumn& y) {
  Lanes<ComplexDoubleDouble> sums;
  for (int b = 0; b < count(x); ++b) {
#pragma GCC unroll 2
    for (int l = 0; l < kLanes; ++l)
      sums.set(l, multiply_add(conjugate(x[b].get(l)), y[b].get(l), sums.get(l)));
  }
  ComplexDoubleDouble total;
  for (int l = 0; l < kLanes; ++l) total = total + sums.get(l);
  return total;
}

/// y <- y + factor x.
void add_multiple(const ComplexDoubleDouble factor, const DoubleDoubleColumn& x, DoubleDoubleColumn& y) {
  for (int b = 0; b < count(x); ++b) {
    const Lanes<ComplexDoubleDouble>& from = x[b];
    Lanes<ComplexDoubleDouble>& to = y[b];
    MULTROOT_INDEPENDENT_ITERATIONS
    for (int l = 0; l < kLanes; ++l) to.set(l, multiply_add(factor, from.get(l), to.get(l)));
  }
}

}  // namespace

DoubleDoubleSolution solve_precisely(std::span<DoubleDoubleColumn> columns) {
  const int n = count(columns) - 1;
  DoubleDoubleSolution solution{std::vector<Complex>(n), {}, {n, n}};
  // The columns are left unnormalised, which needs no square root and gives this triangle a unit diagonal.
  Matrix<ComplexDoubleDouble> triangle(n, n + 1);
  vectorized([&] {
    for (int j = 0; j < n; ++j) {
      const ComplexDoubleDouble square = dot(columns[j], columns[j]);
      const double norm = std::sqrt(square.re.hi);
      solution.r(j, j) = norm;
      for (int c = j + 1; c <= n; ++c) {
        triangle(j, c) = dot(columns[j], columns[c]) / square;
        add_multiple(-triangle(j, c), columns[j], columns[c]);
        if (c < n) solution.r(j, c) = rounded(triangle(j, c)) * norm;
      }
    }
  });
  for (int j = n - 1; j >= 0; --j) {
    solution.x[j] = rounded(triangle(j, n));
    for (int i = 0; i < j; ++i)
      triangle(i, n) = multiply_add(-triangle(i, j), triangle(j, n), triangle(i, n));
  }
  for (const Lanes<ComplexDoubleDouble>& block : columns[n]) {
    for (int l = 0; l < kLanes; ++l) solution.residual.push_back(block.hi.get(l));
  }
  return solution;
}

}  // namespace multroot
