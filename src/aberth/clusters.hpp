// A multiple root shows as simple roots that the noise can move into each other.
#pragma once

#include <vector>

#include "aberth/aberth.hpp"

namespace multroot {

using Cluster = std::vector<ComplexDoubleDouble>;

/// Each cluster as one multiple root at its mean.
Guess centres_of(const std::vector<Cluster>& clusters);

/// The distinct ways in which the roots fall into clusters at noise levels up to `top_level`, finest first.
std::vector<std::vector<Cluster>> find_clusters(const SimpleRoots& simple, double top_level);

}  // namespace multroot
