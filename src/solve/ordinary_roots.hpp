#pragma once

#include <complex>
#include <vector>

#include "multroot/polynomial.hpp"

namespace multroot {

/// What numpy.roots and MATLAB's roots return, for comparison: the eigenvalues of the companion matrix.
/// Empty if the degree is too high for that, or the coefficients do not fit in doubles.
std::vector<std::complex<double>> ordinary_roots(const Polynomial& polynomial);

}  // namespace multroot
