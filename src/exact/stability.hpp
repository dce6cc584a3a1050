#pragma once

#include <optional>

#include "exact/integer_polynomial.hpp"
#include "multroot/options.hpp"

namespace multroot {

/// Whether every root of p lies strictly in the left half plane (s) or strictly inside the unit circle
/// (z and 1/z). Empty only if the time limit or a limit on size stops the work.
std::optional<bool> is_stable(IntegerPolynomial p, Variable variable, const Options& options);

}  // namespace multroot
