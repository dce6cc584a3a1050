// Proved discs about the roots of a polynomial whose coefficients are known only within limits.
#pragma once

#include <span>
#include <vector>

#include "aberth/aberth.hpp"
#include "poly/scaled.hpp"

namespace multroot {

/// The zeros at the ends of the list, which p leaves out, each in the order of the list. An entry is a hard
/// limit on the coefficient's modulus in the user's variable, and 0 for a true zero.
struct EndZeros {
  std::vector<ExtendedReal> leading{};
  std::vector<ExtendedReal> trailing{};  ///< as many as the multiplicity of the root at zero
};

/// Radii in the user's variable. Conjugate roots of a real polynomial get equal radii.
struct Enclosures {
  std::vector<double> radii;  ///< one for each root of the fit
  double at_zero = 0;         ///< for the root at zero; 0 if the trailing zeros are true zeros
};

/// Let q be any polynomial, real or complex, whose coefficients differ from p's by at most p.noise (hard
/// limits, in p's units; 0 is allowed) and whose end coefficients are within `ends`. Then roots of q, none
/// used twice, can be dealt out to the discs so that each finite disc gets as many as its multiplicity.
/// Rounding errors are accounted for. Nothing is assumed of `fit` but that its multiplicities add up to p's
/// degree: a false structure or a poor fit only makes the discs wider.
///
/// Disc i is about `printed[i]`, the double that stands for fit.roots[i] in the user's variable, and also
/// holds about any decimal that reads back as that double.
///
/// If a leading zero is uncertain, q may have more roots than the discs take. Those extra roots come in from
/// infinity, and nothing is said of them. A radius is infinite only if p's own leading coefficient may
/// vanish, so that q may have too few roots, or if it is beyond a double's range.
///
/// `simple` may point to p's roots from Aberth's iteration, which saves finding them if they are needed.
/// Takes O(degree^2) time and O(degree) memory.
Enclosures enclose(const ScaledPolynomial& p, const Guess& fit, std::span<const Complex> printed,
                   const EndZeros& ends = {}, const SimpleRoots* simple = nullptr, int threads = 1);

}  // namespace multroot
