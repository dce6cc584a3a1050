// The Gauss-Newton iteration on the GCD triplet: equation (25), as used in section 4.2.4.
#pragma once

#include "gcdroot/gcd_system.hpp"

namespace multroot {

/// Iterates until the residual stops falling, and returns the best iterate with its residual,
/// which is infinite if the start is not finite. u[0] keeps its value.
template <class T>
GcdTriplet<T> refine_gcd(const GcdSystem<T>& system, GcdTriplet<T> start);

}  // namespace multroot
