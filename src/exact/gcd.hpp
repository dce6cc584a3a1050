#pragma once

#include "exact/integer_polynomial.hpp"

namespace multroot {

/// The normalized greatest common divisor, proved by division. Coprime polynomials nearly always cost one
/// run of Euclid's algorithm in machine words.
IntegerPolynomial gcd(const IntegerPolynomial& a, const IntegerPolynomial& b,
                      const Checkpoint& checkpoint = {});

}  // namespace multroot
