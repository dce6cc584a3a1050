// Work on the upper triangle R in the leading x.size() (or `size`) rows and columns of a matrix.
#pragma once

#include <span>
#include <vector>

#include "linalg/matrix.hpp"

namespace multroot {

/// x <- R^-1 x.
template <class T>
void solve_upper(const Matrix<T>& r, std::span<T> x);

/// x <- R^-H x.
template <class T>
void solve_upper_adjoint(const Matrix<T>& r, std::span<T> x);

template <class T>
struct SingularPair {
  double value = 0;
  std::vector<T> vector;  ///< the right singular vector, of norm 1
};

/// The smallest singular value of R by inverse iteration, as in section 2.2 of the paper.
template <class T>
SingularPair<T> smallest_singular_pair(const Matrix<T>& r, int size);

}  // namespace multroot
