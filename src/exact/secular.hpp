// With Weierstrass's corrections W_j at the nodes b_j, the roots of p are those of 1 + sum W_j / (x - b_j).
// That form is well conditioned where the nodes are near the roots, however bad the coefficients are, so
// doubles serve to solve it (Bini and Robol, J. Comput. Appl. Math. 272, 2014).
#pragma once

#include <span>
#include <vector>

#include "exact/nodes.hpp"
#include "exact/pace.hpp"

namespace multroot::exact {

struct SecularTerm {
  int node = 0;
  /// The node's distance from its nearest neighbour is about 2^unit.
  int unit = 0;
  Estimate correction{};
};

/// The terms need 32 bytes for each pair: 290 MB for this many.
inline constexpr int kMostSecularTerms = 3000;

/// For each term, x - b for a root x of the equation, by Aberth's iteration from the nodes.
/// Nodes without a term count as exact roots.
std::vector<Estimate> solve_secular(const Nodes& nodes, std::span<const SecularTerm> terms, Pace& pace);

}  // namespace multroot::exact
