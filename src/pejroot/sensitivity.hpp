// What the noise can do to a refined structure, to first order.
#pragma once

#include <vector>

#include "pejroot/pejroot.hpp"

namespace multroot {

/// How far noise of level one can move each root: its row of |(J / noise)^+|, summed.
std::vector<double> root_reach(const ScaledPolynomial& p, const Refinement& refinement);

struct Split {
  int root = 0;
  double level = 0;  ///< what is left of the residual after it
  Complex moment;    ///< the sum of the squares of the factors' displacements that does so
};

/// To first order, splitting root i in two adds a multiple of G / (x - z_i)^2 to the product.
struct Splitting {
  /// For each root, the level of root_scale^2 G / (x - z_i)^2 beyond what moving the roots can hide;
  /// 0 for a simple root.
  std::vector<double> visibility;
  /// The part of that which splitting the roots before it cannot hide either.
  std::vector<double> own_part;
  /// The best split of each multiple root, lowest level first.
  std::vector<Split> splits;
  /// The level left after splitting every multiple root.
  double level_after_all = kInfinity;
};

/// The splits and the level after all are worked out only if `with_levels`.
Splitting examine_splitting(const ScaledPolynomial& p, const Refinement& refinement, bool with_levels);

}  // namespace multroot
