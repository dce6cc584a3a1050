#pragma once

#include <optional>

#include "multroot/options.hpp"
#include "poly/written.hpp"

namespace multroot {

/// Whether every root of the polynomial, taken at its word, lies strictly in the left half plane (s) or strictly inside the unit circle
/// (z and 1/z). Empty only if the time limit or a limit on size stops the work.
std::optional<bool> exactly_stable(const WrittenPolynomial& written, Variable variable, const Options& options);

}  // namespace multroot
