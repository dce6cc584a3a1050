// The choices of comparison polynomial, each carried through to radii about the fit's roots.
#pragma once

#include <span>
#include <vector>

#include "enclose/envelope.hpp"

namespace multroot::enclosing {

/// One proof. Radii of different proofs cannot be mixed, since each deals out the roots in its own way.
struct Attempt {
  /// In the scaled variable, about each root of the fit, and last about zero if that root is uncertain.
  std::vector<double> radii;
  /// Known to be close to the best that the uncertainty allows.
  bool sharp = false;
};

/// The radii that a fit without misfit or rounding would get. They prove nothing, and guide the other steps.
std::vector<double> ideal_radii(const Uncertain& q, const Guess& fit);

/// Compares with the fit, multiplied out.
Attempt by_expansion(const Uncertain& q, const Guess& fit);

/// Compares with the fit, each multiple root opened into a ring of simple nodes within its ideal radius.
/// `ideal` may be empty if all roots are simple.
Attempt by_rings(const Uncertain& q, const Guess& fit, std::span<const double> ideal, int threads);

/// Compares with p's own roots, and gives each root of the fit the nearest of them. This serves any fit.
Attempt by_own_roots(const Uncertain& q, const Guess& fit, std::span<const double> ideal,
                     std::span<const ComplexDoubleDouble> own, int threads);

/// The same with the roots of a polynomial well within the uncertainty of p, which are found here. Unlike p,
/// it has no exactly multiple root, about which the corrections would be lost in rounding.
Attempt by_shaken_roots(const Uncertain& q, const Guess& fit, std::span<const double> ideal, int threads);

}  // namespace multroot::enclosing
