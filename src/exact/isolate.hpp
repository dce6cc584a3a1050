// A node for each root of a square-free polynomial, proved to be far nearer to it than to any other.
#pragma once

#include <vector>

#include "exact/pace.hpp"
#include "exact/start.hpp"

namespace multroot::exact {

/// A node b_i. Weierstrass's correction there is W_i = value / slope.
struct Node {
  BigComplex point;
  Value value;
  Estimate slope{};  ///< the leading coefficient times the product of b_i - b_j over the other nodes
  Log2 gap = 0;      ///< the distance to the nearest of them
};

/// At least |W_i|.
Log2 correction_bound(const Node& node);

/// The roots are the eigenvalues of diag(b) - W 1^T, so by Gerschgorin's theorem each disc of radius n |W_i|
/// holds one if they are apart. With every |W_i| under 2^kSettled of its gap, they are so far apart that each
/// root is within 1.1 |W_i| of its node, at any degree up to kMaxDegree.
inline constexpr Log2 kSettled = -40;

struct Isolation {
  std::vector<Node> nodes;
  /// False if the work was cut short. The nodes are then only the best so far.
  bool proved = false;
};

/// Needs a normalized, square-free p with p(0) != 0.
Isolation isolate_roots(const IntegerPolynomial& p, Pace& pace);

}  // namespace multroot::exact
