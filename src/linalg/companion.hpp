#pragma once

#include <span>
#include <vector>

#include "linalg/lapack.hpp"

namespace multroot {

/// The roots as an ordinary solver finds them: the eigenvalues of the companion matrix.
/// Empty for a constant, a zero leading coefficient, or a failed iteration.
template <class T>
std::vector<Complex> companion_roots(std::span<const T> coefficients) {
  const int n = count(coefficients) - 1;
  Matrix<T> companion(n, n);
  for (int j = 0; j < n; ++j) {
    companion(0, j) = -coefficients[j + 1] / coefficients[0];
    if (j > 0) companion(j, j - 1) = 1;
  }
  return lapack::geev(std::move(companion));
}

}  // namespace multroot
