// QR for a matrix whose rows and columns differ in size by many orders of magnitude. Plain Householder
// QR spreads the rounding errors of the large rows over the small ones, and so loses the small singular
// values.
#pragma once

#include "linalg/matrix.hpp"
#include "number/scalar.hpp"

namespace multroot {

/// Puts the rows in order of their largest entries, the largest first. That is most of the cure.
template <class T>
void sort_rows(Matrix<T>& a);

/// |B A^+|_2, for an A of full column rank and a B with as many columns. Infinite if A is singular.
///
/// Each of LAPACK's reflections pivots on the largest entry left (Powell and Reid), so a row is mixed only
/// with those that share its columns. geqp3 pivots the columns alone, which is not enough for a sparse A.
/// An entry that cancels to its rounding error is taken as zero (after Hough and Vavasis), since what is left
/// of a huge dependent row could still outweigh the small rows.
double norm_times_pseudoinverse(const Matrix<Complex>& b, Matrix<Complex> a);

}  // namespace multroot
