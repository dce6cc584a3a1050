// Work on the upper triangle R in the leading x.size() (or `size`) rows and columns of a matrix.
// The solves take a zero pivot as a tiny one.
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

/// The smallest singular value of R by inverse iteration: the paper's Lemma 2.6, equation (1).
template <class T>
SingularPair<T> smallest_singular_pair(const Matrix<T>& r, int size);

/// |R^-1|_2 = 1 / the smallest singular value, to about five digits; infinite if R is singular. Lanczos's
/// iteration takes far fewer solves than inverse iteration where the singular values lie close.
template <class T>
double norm_of_inverse(const Matrix<T>& r, int size);

}  // namespace multroot
