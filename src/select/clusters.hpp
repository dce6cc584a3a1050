// Each multiple root competes with the clusters of distinct roots that the noise could hide in it.
#pragma once

#include <span>

#include "select/log_sum.hpp"
#include "select/root_prior.hpp"

namespace multroot {

/// The cluster that competes best.
struct Suspect {
  int root = -1;
  /// The sum of the squares of its members' distances from the root that the residual asks for.
  Complex moment{};
  /// How far from the root they can be without showing.
  double hidden_within = 0;
};

/// Each is a sum over clusters of their prior odds times exp(-chi^2 / 2), with chi^2 integrated over their
/// shapes; as logarithms.
struct ClusterWeights {
  /// No cluster: the multiple roots themselves.
  double own = kImpossible;
  /// The sum with each cluster's likelihood capped at the multiple root's, so that none gains by fitting
  /// better.
  double hidden = kImpossible;
  /// All of it, which is more where the residual shows a cluster.
  double all = kImpossible;
  /// The part of that in which all multiple roots are clusters.
  double dissolved = kImpossible;
  Suspect suspect{};
};

/// When the deviations of `linearization` are multiplied by `scale`. They are `computed` if errors of
/// computation outweigh the rounding of the print.
ClusterWeights weigh_clusters(const Observation& observation, const Fit& fit,
                              const Linearization& linearization, double scale, std::span<const Place> places,
                              bool computed);

/// The same for clusters far tighter than those, which open one root just enough to make the residual.
double weigh_faint_clusters(const Observation& observation, const Fit& fit,
                            const Linearization& linearization, double scale);

}  // namespace multroot
