#pragma once

#include <span>

#include "poly/scaled.hpp"

namespace multroot {

/// The condition number (Definition 3.5) of p * x^zeros when p's roots are simple, in O(n^2) time and O(n)
/// memory. The Jacobian is then square, and entry (i, j) of its inverse is -z_i^(n-j) / G'(z_i). That has
/// no cancellation, so the result is accurate however the coefficients are graded.
double simple_condition_number(const ScaledPolynomial& p, int zeros, std::span<const Complex> roots);

}  // namespace multroot
