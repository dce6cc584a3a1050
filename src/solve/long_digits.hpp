// The step after the search, which sees about 30 digits of each coefficient and gives roots as doubles.
#pragma once

#include "multroot/options.hpp"
#include "multroot/result.hpp"
#include "poly/written.hpp"

namespace multroot {

/// Tests the result's multiple roots against all the digits that were written, and gives the simple roots
/// instead if those digits rule them out. If a precision is asked for, adds as many digits of each root as
/// the coefficients support, and says so where they are fewer.
void use_long_digits(const WrittenPolynomial& written, const Options& options, Result& result);

}  // namespace multroot
