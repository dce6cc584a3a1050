// What errors in the coefficients can do to the roots of the polynomial as written.
#pragma once

#include <vector>

#include "exact/exact_roots.hpp"

namespace multroot::exact {

/// For each root of p, with p(0) != 0, at least the modulus of Weierstrass's correction there for any
/// polynomial within 2^noise of the Newton polygon, and to first order how far the root moves.
struct Perturbation {
  /// For an m-fold root, how far its m parts may spread.
  std::vector<Log2> bounds;
  /// Whether the discs of degree * bound are apart. Each then holds one root (Gerschgorin).
  bool apart = true;
};

Perturbation perturb(const IntegerPolynomial& p, const std::vector<ExactRoot>& roots, Log2 noise);

}  // namespace multroot::exact
