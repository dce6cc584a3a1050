// Covers p - f by multiplying f out and comparing coefficients.
#pragma once

#include "enclose/comparison.hpp"

namespace multroot::enclosing {

struct Expansion {
  Comparison comparison;
  /// Whether the misfit and the rounding are small beside the uncertainty, so that no other f does much
  /// better.
  bool close = false;
};

/// The nodes are the fit's roots, and e_j = limit_j + |f_j - p_j| + the rounding error of f_j. This holds up
/// where the uncertainty merges many roots. But the rounding error is bounded through the product of
/// (x + |z_i|), which dwarfs f when there are many distinct roots in all directions.
Expansion compare_by_expansion(const Uncertain& q, const Guess& fit);

}  // namespace multroot::enclosing
