// The paper's coefficient operator G(z), equations (7) and (8), and its Jacobian, equation (14), in the
// units of a polynomial p. Section 3.5 calls the two procedures EvalG and EvalJ.
#pragma once

#include <span>
#include <vector>

#include "linalg/matrix.hpp"
#include "poly/scaled.hpp"

namespace multroot {

/// For each linear factor of the product, in turn, the index of its root. Unlike the paper's EvalG,
/// which loses every digit at high multiplicity, the roots come in Leja order and the factors of
/// each are spread evenly through the product.
std::vector<int> factor_order(const Guess& guess);

/// EvalG, equation (7): the coefficients of lead * prod (x - z_i), in double-double.
std::vector<ComplexDoubleDouble> expand(const ScaledPolynomial& p, const ComplexDoubleDouble& lead,
                                        std::span<const ComplexDoubleDouble> roots,
                                        std::span<const int> order);

/// The same with an exponent for each coefficient in place of p's units, and for any number of factors.
std::vector<ExtendedComplex> expand_extended(const ExtendedComplex& lead,
                                             std::span<const ComplexDoubleDouble> roots,
                                             std::span<const int> order);

/// quotient <- scale * g / (x - z), for a root z of g, padded with a leading zero. Dividing from both
/// ends towards the largest term is stable and O(n), where the paper's EvalJ takes O(n^2).
void deflate(const ScaledPolynomial& p, std::span<const Complex> g, Complex z, double scale,
             std::span<Complex> quotient);

/// The length in which a root's move is counted, so that all columns of a Jacobian are of one size.
double root_scale(const ScaledPolynomial& p, Complex z);

/// EvalJ, equation (14): column i <- weights * dG/dz_i * root_scale(z_i), for the G with coefficients g.
void fill_jacobian(const ScaledPolynomial& p, std::span<const Complex> g, const Guess& guess,
                   std::span<const double> weights, Matrix<Complex>& jacobian);

}  // namespace multroot
