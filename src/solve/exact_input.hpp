// Exact coefficients leave nothing to guess: the multiplicities and the roots' discs are proved.
#pragma once

#include <optional>

#include "multroot/options.hpp"
#include "multroot/result.hpp"
#include "poly/written.hpp"

namespace multroot {

/// Whether the coefficients are stated to be exact, or are all integers and fractions with no accuracy
/// stated.
bool is_exact_input(const WrittenPolynomial& written, const Options& options);

/// Takes every number at its word. Nothing if they are too long for that, or for the time limit.
std::optional<Result> solve_exact(const WrittenPolynomial& written, const Options& options);

}  // namespace multroot
