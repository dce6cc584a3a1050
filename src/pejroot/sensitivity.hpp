// What the noise can do to a refined structure, to first order.
#pragma once

#include <vector>

#include "pejroot/gauss_newton.hpp"

namespace multroot {

/// How far noise of level one can move each root: its row of |(J / noise)^+|, summed.
std::vector<double> root_reach(const ScaledPolynomial& p, const Refinement& refinement);

/// To first order, splitting root i in two adds a multiple of G / (x - z_i)^2 to the product.
struct Splitting {
  /// For each root, the level of root_scale^2 G / (x - z_i)^2 beyond what moving the roots can hide;
  /// 0 for a simple root.
  std::vector<double> visibility;
  /// The lowest level left after splitting one root, and after splitting every multiple root.
  double level_after_one = kInfinity;
  double level_after_all = kInfinity;
  int multiple_roots = 0;
};

/// The two levels are worked out only if `with_levels`.
Splitting examine_splitting(const ScaledPolynomial& p, const Refinement& refinement, bool with_levels);

}  // namespace multroot
