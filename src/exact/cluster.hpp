// A round of the secular equation closes in on m roots by only 40 / m bits. Where they stand apart from the
// rest, Newton's iteration on the (m-1)th derivative finds their centre, and doubles the bits instead.
#pragma once

#include <optional>
#include <vector>

#include "exact/integer_polynomial.hpp"
#include "exact/nodes.hpp"

namespace multroot::exact {

/// Two or more nodes that are far nearer to each other than to the rest.
struct Cluster {
  std::vector<int> members;
  Log2 width = 0;
  /// The distance to the rest.
  Log2 clearance = 0;
};

/// The smallest cluster that holds the node.
std::optional<Cluster> cluster_around(const Nodes& nodes, int node);

/// New places for the members, on a circle about as many roots of p, if there is one well inside the cluster.
std::optional<std::vector<BigComplex>> tighter_circle(const IntegerPolynomial& p, const Nodes& nodes,
                                                      const Cluster& cluster);

}  // namespace multroot::exact
