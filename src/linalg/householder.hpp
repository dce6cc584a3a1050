// Householder reflections in LAPACK's convention, H = I - tau v v^H with v[0] = 1, for the small
// and growing matrices on which a call into LAPACK costs more than its arithmetic.
#pragma once

#include <span>

#include "linalg/matrix.hpp"
#include "linalg/norm.hpp"

namespace multroot {

/// Finds H with H^H x = (beta, 0, ...). Leaves beta in x[0] and v[1...] behind it; returns tau.
template <class T>
T make_reflector(std::span<T> x);

/// y <- (I - tau v v^H) y on the first v.size() entries; v[0] counts as 1. Pass conj(tau) for H^H.
template <class T>
void reflect(std::span<const T> v, T tau, std::span<T> y);

/// As lapack::geqrf, unblocked.
template <class T>
void householder_qr(Matrix<T>& a, std::span<T> tau);

}  // namespace multroot
