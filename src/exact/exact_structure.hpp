#pragma once

#include <span>
#include <vector>

#include "poly/written.hpp"

namespace multroot {

/// The multiplicities of the polynomial exactly as written, in ascending order, from its square-free
/// factorisation modulo kPrime. Distinct roots can coincide there, by a chance of about one in the
/// prime, but equal roots never part. Empty if the prime divides the leading coefficient or a denominator.
std::vector<int> exact_multiplicities(std::span<const Coefficient> coefficients);

}  // namespace multroot
