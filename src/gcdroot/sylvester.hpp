// The Sylvester discriminant matrices S_1, S_2, ... (Definition 2.3), each factored from the last as
// in section 4.2.1.
#pragma once

#include <span>
#include <vector>

#include "gcdroot/gcd_system.hpp"
#include "linalg/matrix.hpp"

namespace multroot {

/// The QR factors of S_k, whose columns are shifts of g and f by turns: g, f, g, ..., f, g.
/// S_k is singular if and only if f has at most k distinct roots (Lemma 2.4).
///
/// Departure: the rows are weighted and the columns scaled to norm 1. Otherwise the largest
/// coefficients alone decide the rank, and the paper's factor |f| in the threshold is needed.
template <class T>
class SylvesterQr {
 public:
  /// Starts at k = 1, for deg f >= 2. The system must outlive this.
  explicit SylvesterQr(const GcdSystem<T>& system);

  /// From S_k to S_k+1, up to k = deg f - 1: one more row and two more columns, in O(n k) operations.
  void grow();

  struct NearestKernel {
    double singular_value = 0;  ///< the smallest
    std::vector<T> v;           ///< from its singular vector, by Lemma 2.5: |g v - f w| is least
    std::vector<T> w;
  };
  [[nodiscard]] NearestKernel nearest_kernel() const;

 private:
  void append_column(std::span<const T> p, int shift);
  void make_room();

  const GcdSystem<T>* system_;
  std::vector<double> row_weights_;
  std::vector<double> column_norms_;
  /// R above the diagonal and the Householder vectors below, with spare rows and columns of zeros.
  Matrix<T> factors_;
  std::vector<T> tau_;
};

}  // namespace multroot
