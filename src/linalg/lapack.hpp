// Thin typed wrappers of the LAPACK routines in use, for T = double and T = Complex. Each has the name
// of the complex routine, accepts empty sizes, and finds its own workspace. A negative `info` is a bug
// in the call and throws std::logic_error; a positive one is an outcome, and is returned as described.
#pragma once

#include <span>
#include <vector>

#include "linalg/matrix.hpp"
#include "number/scalar.hpp"

namespace multroot::lapack {

/// Whether a matrix is applied as it stands, transposed, or transposed and conjugated.
enum class Op { none, transpose, adjoint };

/// QR factorisation in place: R on and above the diagonal, Householder vectors below it, and their
/// factors in tau, which has min(rows, columns) entries.
template <class T>
void geqrf(MatrixView<T> a, std::span<T> tau);

/// c <- Q c or Q^H c, for the Q that geqrf or larfg left in `reflectors`, which has c's rows and tau's
/// columns. LAPACK overwrites the diagonal of `reflectors` and restores it, so two threads must not share
/// them.
template <class T>
void unmqr(Op op, MatrixView<const T> reflectors, std::span<const T> tau, MatrixView<T> c);

/// Overwrites geqrf's result, for rows >= columns, with the thin Q.
template <class T>
void ungqr(MatrixView<T> a, std::span<const T> tau);

/// One Householder reflection H with H^H x = (beta, 0, ...), stored in x as geqrf stores a column. Returns
/// tau.
template <class T>
T larfg(std::span<T> x);

/// The Givens rotation of two rows of one length that makes lower[0] zero: lartg, then rot.
template <class T>
void lartg_rot(std::span<T> upper, std::span<T> lower);

/// b <- op(R)^-1 b, for the upper triangle R of the square r. False, with b unchanged, if a pivot is zero.
template <class T>
[[nodiscard]] bool trtrs(Op op, MatrixView<const T> r, MatrixView<T> b);

/// The same for a lower triangular band L. Column j of `band` holds L(j, j), L(j + 1, j), and so on.
template <class T>
[[nodiscard]] bool tbtrs(Op op, MatrixView<const T> band, std::span<T> b);

/// b <- b R^-H, for the upper triangle R of the square r. A zero pivot gives entries that are not finite.
template <class T>
void trsm_right_adjoint(MatrixView<const T> r, MatrixView<T> b);

/// The eigenvalues, after balancing; empty if an entry is not finite or the iteration fails.
template <class T>
std::vector<Complex> geev(Matrix<T> a);

/// The largest eigenvalue, to within `tolerance`, of a symmetric tridiagonal matrix whose entries are of
/// order one. off_diagonal[i] joins rows i and i + 1. NaN for an empty matrix or if the bisection fails.
double stebz_largest(std::span<const double> diagonal, std::span<const double> off_diagonal,
                     double tolerance);

}  // namespace multroot::lapack
