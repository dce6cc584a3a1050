#pragma once

#include <span>
#include <vector>

#include "linalg/matrix.hpp"

namespace multroot {

/// Whether a dense QR of this size takes at most 400 MB, and some seconds on one core.
inline bool is_affordable_qr(int rows, int columns, bool real) {
  constexpr double kMostDoubles = 5.2e7;
  constexpr double kMostProducts = 2.5e11;
  const double entries = static_cast<double>(rows) * columns;
  return entries * (real ? 1 : 2) <= kMostDoubles && entries * columns * (real ? 1 : 4) <= kMostProducts;
}

/// A = QR for a matrix with at least as many rows as columns, and least squares by it.
/// For one thread at a time, even if const: see lapack::unmqr.
template <class T>
class Qr {
 public:
  Qr() = default;
  explicit Qr(Matrix<T> a);

  /// R is the upper triangle of this.
  [[nodiscard]] const Matrix<T>& factors() const { return factors_; }

  /// b <- Q^H b: past the first columns() entries stands the part of b that A cannot reach.
  void rotate(std::span<T> b) const;
  /// The same for each column of b, in one call.
  void rotate(Matrix<T>& b) const;

  struct Solution {
    std::vector<T> x;
    double residual = 0;  ///< |A x - b|_2
  };
  [[nodiscard]] Solution solve(std::vector<T> b) const;

  /// (A^+)^H: column j says how each entry of b moves unknown j. Not finite if A is singular.
  [[nodiscard]] Matrix<T> sensitivities() const;

 private:
  Matrix<T> factors_;
  std::vector<T> tau_;
};

}  // namespace multroot
