// The limits on the coefficients that cover every open noise model, and how far they let the roots move.
#pragma once

#include <span>
#include <vector>

#include "select/choice.hpp"

namespace multroot {

/// Hard limits on the errors of all coefficients.
struct Limits {
  std::vector<double> each;  ///< in the polynomial's units
  EndZeros ends;
};

Limits cover(std::span<const NoiseModel* const> models);

/// For the noise models that are open if the answer's structure is true. The error bounds rest on these.
Limits cover_if_true(const Choice& choice);

/// For all noise models that are open. The enclosures rest on these.
Limits cover_all(const Choice& choice);

/// Roots with first-order bounds, in the scaled variable.
struct BoundedRoots {
  Guess guess;
  std::vector<double> bounds;
  double bound_at_zero = 0;
  /// A root whose bound meets another's, or -1.
  int overlapping = -1;
};

/// c's roots at their best places under its best noise model.
BoundedRoots bound_roots(const Candidate& c, const Limits& limits);

}  // namespace multroot
