// The argument behind every enclosure.
//
// Take a polynomial f = c (x - z_1)^m_1 ... (x - z_k)^m_k whose roots, the nodes, are known exactly. Call a
// circle a fence if |q - f| < |f| all round it for every q within the uncertainty. Now move f to q along
// f + s (q - f), from s = 0 to 1. The roots move continuously on the Riemann sphere, and none of these
// polynomials vanishes on a fence. So the m_i roots that start at z_i end inside every fence that surrounds
// z_i. This is Rouché's theorem, but it deals out the roots even where fences overlap or nest.
//
// The factored f has no cancellation, so it is easy to bound from below. The difference is bounded by
//
//     |q(x) - f(x)| <= E(|x|) + |f(x)| (w_1 / |x - z_1| + ... + w_k / |x - z_k|).
//
// There are two ways to cover p - f: expansion.hpp puts it into the envelope E, and corrections.hpp into w.
#pragma once

#include <vector>

#include "enclose/envelope.hpp"

namespace multroot::enclosing {

struct Node {
  ComplexDoubleDouble place;
  /// m_i. The root at zero has 0, since q is divided by x^t, and is a node only if it is uncertain.
  int power = 1;
  double correction = 0;  ///< w_i
};

struct Disc {
  ComplexDoubleDouble centre;
  double radius = kInfinity;
};

struct Comparison {
  std::vector<Node> nodes;
  /// Each node's conjugate, if all have one and the bounds are symmetric too; otherwise empty.
  std::vector<int> mirror;
  Magnitude leading;  ///< |c|
  Envelope envelope;
};

/// The indices in an order that puts equal and conjugate points next to each other.
std::vector<int> conjugates_together(std::span<const Complex> points);

/// Compares with p's leading coefficient times these factors, and leaves p - f uncovered.
/// Appends the node for the root at zero.
Comparison make_comparison(const Uncertain& q, std::vector<Node> nodes, std::vector<double> errors);

std::vector<Node> nodes_of(const Guess& fit);

inline double distance(const ComplexDoubleDouble& a, const ComplexDoubleDouble& b) {
  return modulus(rounded(a - b));
}

}  // namespace multroot::enclosing
