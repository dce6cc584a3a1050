// Whether a root of one polynomial and a root of another are one root, or merely near each other.
#pragma once

namespace multroot {

struct RootGap {
  /// The distance between the two roots as they were found.
  double gap = 0;
  /// The most that the noise can put between them if they are one root.
  double reach = 0;
  /// The length against which a gap counts as small: the distance to the next root or landmark.
  double room = 1;
  /// Both are real roots of real polynomials, so the gap lies on a line and not in the plane.
  bool on_line = false;
};

/// The posterior odds of "one root" against "two": the prior odds times the density of the gap under the
/// noise alone, over its density among distinct roots.
double shared_root_odds(const RootGap& pair);

}  // namespace multroot
