// Arithmetic modulo kPrime.
#pragma once

#include <cstdint>

#include "poly/written.hpp"

namespace multroot {

inline std::uint64_t modular_negative(std::uint64_t a) { return (kPrime - a) % kPrime; }

/// base^exponent; a negative exponent inverts, by Fermat's little theorem.
inline std::uint64_t modular_power(std::uint64_t base, std::int64_t exponent) {
  if (exponent < 0) exponent += static_cast<std::int64_t>(kPrime - 1);
  std::uint64_t result = 1;
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) result = result * base % kPrime;
    base = base * base % kPrime;
  }
  return result;
}

}  // namespace multroot
