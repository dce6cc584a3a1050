// A disc about the origin that holds roots whether or not any fence exists.
#pragma once

#include "enclose/envelope.hpp"

namespace multroot::enclosing {

struct RootBound {
  int roots = 0;  ///< every polynomial within the uncertainty has at least this many in the disc
  double radius = kInfinity;
};

/// Counts as many roots as the highest power whose coefficient cannot vanish.
RootBound bound_roots(const Uncertain& q);

}  // namespace multroot::enclosing
