// A fence for each node: its own where there is one, and else one that it shares with its neighbours.
#pragma once

#include <span>
#include <vector>

#include "enclose/comparison.hpp"

namespace multroot::enclosing {

/// For each node, a fence about it; the radius is infinite where none was found.
///
/// `zeros` is the multiplicity of the root at zero. `together` gives the lengths of runs of nodes that are to
/// be fenced as one, from the first node on; the nodes after them stand alone. `known` is empty, or holds for
/// each node a fence that needs no improving or an infinite disc.
std::vector<Disc> find_fences(const Comparison& f, int zeros, std::span<const int> together = {},
                              std::vector<Disc> known = {});

/// The radius about `point` that takes in the whole disc.
inline double covering(const Disc& disc, const ComplexDoubleDouble& point) {
  return distance(disc.centre, point) + disc.radius;
}

/// Whether the time limit has passed, at a degree where fences take long. Nodes then go without.
bool is_out_of_time(int degree);

}  // namespace multroot::enclosing
