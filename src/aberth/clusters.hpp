// The cluster route: a multiple root shows as simple roots that the noise can move into each other.
#pragma once

#include <vector>

#include "aberth/aberth.hpp"

namespace multroot {

/// The structures that come of joining roots which meet at noise levels up to `top_level`,
/// finest first. A cluster's mean and size are its root and multiplicity.
std::vector<Guess> cluster_structures(const SimpleRoots& simple, double top_level);

}  // namespace multroot
