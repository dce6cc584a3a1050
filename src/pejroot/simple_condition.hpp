#pragma once

#include <optional>
#include <span>

#include "poly/evaluate.hpp"

namespace multroot {

/// The condition number of p * x^zeros when p's roots are simple, in O(n^2) time and O(n) memory,
/// from the known inverse of the Jacobian: entry (i, j) is -z_i^(n-j) / p'(z_i).
/// Nothing if the coefficients span too wide a range for it.
std::optional<double> simple_condition_number(const ScaledPolynomial& p, int zeros,
                                              std::span<const ComplexDoubleDouble> roots,
                                              std::span<const Evaluation<Complex>> evaluations);

}  // namespace multroot
