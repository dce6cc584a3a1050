#pragma once

#include "multroot/options.hpp"
#include "multroot/result.hpp"
#include "poly/written.hpp"

namespace multroot {

/// Searches for the structure that best explains the digits, and refines the roots on it.
Result solve_inexact(const WrittenPolynomial& written, const Options& options);

}  // namespace multroot
