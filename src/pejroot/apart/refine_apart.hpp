// PejRoot for many roots that stand apart: each step moves every root by its own problem, in O(n^2).
#pragma once

#include <optional>

#include "pejroot/pejroot.hpp"

namespace multroot {

/// A root's problem costs n m^2, and one of higher multiplicity scatters too widely to stand apart among
/// many.
inline constexpr int kHighestApartMultiplicity = 32;

struct ApartRefinement {
  Refinement fit;
  /// The noise that the multiple roots show, as a root mean square in units of p.noise.
  double level = 0;
};

/// Roots weighted by p.noise, as from pej_root. Nothing unless the iteration converges and the noise that it
/// shows is too small to move a root noticeably towards another.
///
/// Each root is then about as accurate as the noise allows. But their errors are independent, so the residual
/// can be far above the noise where p is much larger than it is between those roots. One step of pej_root
/// from here removes that.
std::optional<ApartRefinement> refine_apart(const ScaledPolynomial& p, Guess start, const Options& options);

}  // namespace multroot
