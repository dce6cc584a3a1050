// From clusters of simple roots to a structure.
#pragma once

#include <vector>

#include "aberth/clusters.hpp"

namespace multroot {

/// Each cluster as one root, at its mean. Before that, if it differs, the structure in which clusters
/// that are the rings of several roots run together are taken apart by their residues.
std::vector<Guess> guesses_from_clusters(const std::vector<Cluster>& clusters);

}  // namespace multroot
