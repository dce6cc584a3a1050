// Exact integers and fractions of any length, from GMP.
#pragma once

#include <gmpxx.h>

#include "number/extended.hpp"

namespace multroot {

using Integer = mpz_class;
using Rational = mpq_class;

/// a * 10^exponent.
Rational times_power_of_ten(const Rational& a, int exponent);

/// a to the precision of a double-double, and exactly if it fits.
ExtendedReal to_extended(const Rational& a);
/// Exactly.
Rational to_rational(const ExtendedReal& a);

}  // namespace multroot
