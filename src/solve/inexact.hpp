#pragma once

#include <optional>

#include "multroot/options.hpp"
#include "multroot/result.hpp"
#include "poly/written.hpp"

namespace multroot {

/// Searches for the structure that best explains the digits, and refines the roots on it.
Result solve_inexact(const WrittenPolynomial& written, const Options& options);

/// For whole numbers that are plainly doubles written out, and that as such have multiple roots for sure.
std::optional<Result> solve_if_rounded_doubles(const WrittenPolynomial& written, const Options& options);

}  // namespace multroot
