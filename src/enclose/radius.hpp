// The search for the smallest fence about one centre. Only its last test is part of the proof.
#pragma once

#include "enclose/circles.hpp"

namespace multroot::enclosing {

/// A ring about the centre that holds no node.
struct Gap {
  double inner = 0;
  double outer = kInfinity;
  int roots_inside = 0;
};

/// The radius of a fence in the gap, close to the least; infinite if none is found.
double find_radius(const Circles& circles, const Gap& gap);

/// The same with the circle cut into arcs. It costs some fifty times as much, and finds a fence in many gaps
/// where |f| is least on one side of the circle and the envelope is largest on another.
double find_radius_by_arcs(const Circles& circles, const Gap& gap);

}  // namespace multroot::enclosing
