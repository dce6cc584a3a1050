#pragma once

#include "multroot/options.hpp"
#include "multroot/polynomial.hpp"
#include "poly/written.hpp"

namespace multroot {

/// Throws InputError for an option that is out of range or does not suit the polynomial.
void check_options(const Polynomial& polynomial, const Options& options);

/// Throws InputError for an expression that is not in z^-1, where that is the variable.
void check_is_in_delays(const WrittenPolynomial& written);

}  // namespace multroot
