#pragma once

#include "number/big_float.hpp"

namespace multroot::exact {

/// A disc that is proved to hold a root.
struct Disc {
  BigComplex centre;
  Log2 radius = kInfinity;
  /// The root is proved to be real, and the centre is.
  bool real = false;
};

/// How many leading bits of the root the centre gives.
inline double known_bits(const Disc& disc) { return log2_modulus(disc.centre) - disc.radius; }

inline Disc mirrored(const Disc& disc) { return {conjugate(disc.centre), disc.radius, disc.real}; }

}  // namespace multroot::exact
