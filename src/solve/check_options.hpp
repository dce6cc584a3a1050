#pragma once

#include "multroot/options.hpp"
#include "multroot/polynomial.hpp"

namespace multroot {

/// Throws InputError for an option that is out of range or does not suit the polynomial.
void check_options(const Polynomial& polynomial, const Options& options);

}  // namespace multroot
