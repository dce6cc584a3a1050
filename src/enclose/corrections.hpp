// Covers p - f by Weierstrass's corrections, which need f's factors but not its coefficients.
#pragma once

#include <vector>

#include "enclose/comparison.hpp"

namespace multroot::enclosing {

struct Corrections {
  Comparison comparison;
  /// For each node that stands well apart, a fence of its own; infinite for the others.
  std::vector<Disc> fences;
  /// Whether the nodes are so near p's roots that no other f does much better.
  bool close = false;
};

/// The nodes are `points`, one for each degree, moved apart where they coincide. If f has p's leading
/// coefficient, then (p - f) / f is the sum of W_i / (x - z_i) with W_i = p(z_i) / f'(z_i), so w_i is |W_i|
/// with its rounding error. This holds up at any degree, if the nodes are near p's roots.
Corrections compare_by_corrections(const Uncertain& q, std::vector<Complex> points, int threads);

/// Nodes are doubles, so they are kept this part of their modulus apart.
inline constexpr double kNodeSpacing = 0x1p-49;

}  // namespace multroot::enclosing
