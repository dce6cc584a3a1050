// Thin typed wrappers of the LAPACK routines in use, for T = double and T = Complex.
#pragma once

#include <span>
#include <vector>

#include "linalg/matrix.hpp"
#include "number/scalar.hpp"

namespace multroot::lapack {

/// QR factorisation in place: R above the diagonal, Householder vectors below, their factors in tau.
template <class T>
void geqrf(Matrix<T>& a, std::span<T> tau);

/// Overwrites geqrf's result with the thin Q.
template <class T>
void ungqr(Matrix<T>& a, std::span<const T> tau);

/// b <- b R^-H, with R the upper triangle of r.
template <class T>
void divide_by_adjoint(Matrix<T>& b, const Matrix<T>& r);

/// The eigenvalues, after balancing; empty if an entry is not finite or the iteration fails.
template <class T>
std::vector<Complex> geev(Matrix<T> a);

}  // namespace multroot::lapack
