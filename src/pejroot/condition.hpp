#pragma once

#include <span>

#include "poly/scaled.hpp"

namespace multroot {

/// Definition 3.5, 1 / sigma_min(W J(z)), for p * x^zeros and any multiplicities, by QR in O(n k^2).
/// `product` is G(z) in p's units. Infinite if the Jacobian is singular, or too large to factorise, or if it
/// is large and the time limit has passed.
double condition_by_qr(const ScaledPolynomial& p, int zeros, const Guess& guess,
                       std::span<const Complex> product);

}  // namespace multroot
