// Pi and roots, as fractions that are good to about 30 digits.
#pragma once

#include "read/numbers/arithmetic.hpp"

namespace multroot::reading {

/// Irrational numbers are computed to this many bits, and are claimed to be good to `kClaimedBits`. The
/// difference covers every later rounding to this length.
inline constexpr int kIrrationalBits = 192;
inline constexpr int kClaimedBits = 100;
/// A sum of irrational numbers that is smaller than its terms by this many bits is zero.
inline constexpr int kCancelledBits = 160;

/// Rounds a long fraction to `kIrrationalBits`, so that the powers of an irrational number stay short.
void shorten(Rational& value);

Coefficient pi(Arithmetic& arithmetic);

/// The principal root of a real number, exactly if it is rational. Of a negative number only the square
/// root is taken.
Coefficient root(const Coefficient& radicand, int index, Arithmetic& arithmetic);

}  // namespace multroot::reading
