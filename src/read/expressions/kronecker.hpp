// Long polynomials are multiplied by Kronecker's substitution: each is evaluated at a large power of two,
// GMP multiplies the two integers, and the product's coefficients are read off its bits.
#pragma once

#include "read/expressions/sparse.hpp"

namespace multroot::reading {

SparsePolynomial kronecker_product(const SparsePolynomial& a, const SparsePolynomial& b,
                                   Arithmetic& arithmetic);

}  // namespace multroot::reading
