// How good a number is when it takes part in arithmetic.
#pragma once

#include "poly/written.hpp"

namespace multroot::reading {

inline ExtendedReal magnitude(const ExtendedReal& a) { return a.mantissa.hi < 0 ? -a : a; }
inline bool is_less(const ExtendedReal& a, const ExtendedReal& b) { return (a + -b).mantissa.hi < 0; }

/// The modulus of re + i * im.
ExtendedReal magnitude(const ExtendedReal& re, const ExtendedReal& im);

/// A limit on a number's error. Integers, fractions and short decimals such as 0.7 are meant exactly.
/// Longer or padded decimals, such as 1.414 and 2.50, are rounded in their last digit.
ExtendedReal error_of(const Numeral& a);
ExtendedReal error_of(const Coefficient& c);

/// Whether a root or pi went into the number.
bool is_irrational(const Numeral& a);

/// Fills `carried_errors` if arithmetic has passed an error on to some coefficient.
void record_carried_errors(WrittenPolynomial& written);

}  // namespace multroot::reading
