// Least squares for [B | D] x = b with B banded and D a few dense columns: the shape of both the
// least-squares division (no D) and the Jacobian of the GCD system.
#pragma once

#include <span>
#include <vector>

#include "linalg/matrix.hpp"

namespace multroot {

/// Takes the rows one at a time and rotates each into a banded triangle, so that B never fills in.
template <class T>
class BandLeastSquares {
 public:
  struct Shape {
    int rows = 0;
    int band_columns = 0;
    int bandwidth = 0;  ///< the most entries of B in one row
    int dense_columns = 0;
  };
  explicit BandLeastSquares(Shape shape);

  /// Adds `weight` times a row whose entries in B start at column `first`. From one row to the
  /// next, `first` must not fall.
  void add_row(int first, std::span<const T> band, std::span<const T> dense, T right, double weight);

  /// The unknowns of B, then those of D. Not finite if the matrix is singular.
  [[nodiscard]] std::vector<T> solve() const;

 private:
  void eliminate(int column);

  Shape shape_;
  /// A row is stored as its band from the diagonal on, then its dense part, then its right side.
  std::vector<T> row_;
  /// Column j holds row j of the triangle.
  Matrix<T> triangle_;
  /// What the rotations leave of each row: a dense problem in the unknowns of D alone.
  Matrix<T> rest_;
  std::vector<T> rest_right_;
};

}  // namespace multroot
