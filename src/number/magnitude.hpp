// Sizes and estimates of numbers whose exponents no double holds.
#pragma once

#include <numbers>

#include "number/extended.hpp"

namespace multroot {

/// The binary logarithm of a modulus, so products are sums. Minus infinity stands for zero.
using Log2 = double;

inline constexpr Log2 kLog2Of10 = std::numbers::ln10 / std::numbers::ln2;

/// A complex number to 53 bits, with any exponent.
using Estimate = Extended<Complex>;

/// log2(2^a + 2^b).
inline Log2 log2_sum(Log2 a, Log2 b) {
  const Log2 larger = std::max(a, b);
  const Log2 ratio = std::min(a, b) - larger;
  return ratio > -60 ? larger + std::log2(1 + std::exp2(ratio)) : larger;
}

}  // namespace multroot
