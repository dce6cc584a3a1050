// PejRoot, the paper's Algorithm I: Gauss-Newton on the manifold of one multiplicity structure.
// It solves the least-squares problem (11) by the iteration (15).
#pragma once

#include <span>
#include <vector>

#include "multroot/options.hpp"
#include "poly/scaled.hpp"

namespace multroot {

/// The point of a structure's manifold nearest to p, or the best iterate on the way there.
struct Refinement {
  Guess guess;
  bool converged = false;
  int steps = 0;
  std::vector<Complex> product{};   ///< G(z), in p's units
  std::vector<Complex> residual{};  ///< (G(z) - p) / noise
};

/// Two departures from the paper, which make the outcome independent of how p and x are scaled:
/// residuals are weighted by p.noise, and the leading coefficient is an unknown like the roots.
Refinement pej_root(const ScaledPolynomial& p, Guess start, const Options& options);

/// The largest modulus among residuals in units of noise; infinite if one is not a number.
double level_of(std::span<const Complex> residual);

}  // namespace multroot
