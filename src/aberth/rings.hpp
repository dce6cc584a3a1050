// Noise scatters an m-fold root into a ring of m simple ones. This finds many such rings at once.
//
// A root's first-order reach is no guide within a ring, where p' nearly vanishes: it can span many rings. But
// at a distance r from the root, |p| is about |p'| r times r / d for each other root at a distance d < r.
// That gives the noise at which the root meets each of its neighbours, however tight its own ring is.
#pragma once

#include <vector>

#include "aberth/clusters.hpp"

namespace multroot {

/// Up to three ways to group the roots into rings of at most `largest` members, under noise of at most
/// `top_level` times that of their reach. The grouping that holds over the widest range of noise comes first.
/// Takes O(n^2).
std::vector<std::vector<Cluster>> find_rings(const SimpleRoots& simple, double top_level, int largest);

}  // namespace multroot
