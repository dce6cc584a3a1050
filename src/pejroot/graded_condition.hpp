#pragma once

#include "poly/scaled.hpp"

namespace multroot {

/// The condition number (Definition 3.5) of p * x^zeros, for a W J too graded for plain QR. O(n k^2),
/// unblocked.
///
/// A zero coefficient between huge ones has the weight one. Its row of W J is huge, and may depend exactly on
/// others like it, which no rounded copy of J shows. So J is factored first. With v = prod (x - z_i) and
/// u = G / v, equation (14) makes J dz the coefficients of u q, where q = -sum m_i dz_i v / (x - z_i). The
/// convolution matrix of u has exact zeros in place of those dependences, and dz_i = -q(z_i) / (m_i v'(z_i)).
double graded_condition_number(const ScaledPolynomial& p, int zeros, const Guess& guess);

}  // namespace multroot
