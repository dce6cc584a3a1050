// A root of one polynomial, or of several that share it.
#pragma once

#include <vector>

#include "multroot/result.hpp"
#include "number/scalar.hpp"

namespace multroot {

struct Member {
  int side = 0;
  /// As that side found it on its own.
  const Root* root = nullptr;
};

struct JointRoot {
  Complex value;
  /// At most one for each side, in the order of the sides.
  std::vector<Member> members;
};

/// Whether a distance is no more than rounding z to a double a few times would explain.
inline bool is_round_off(double distance, Complex z) { return distance <= 8 * kUnitRoundoff * modulus(z); }

/// The member with the smallest error bound.
[[nodiscard]] Member sharpest_member(const JointRoot& joint);
[[nodiscard]] inline const Root& sharpest(const JointRoot& joint) { return *sharpest_member(joint).root; }

/// The joint root with this multiplicity. Its bound is the best that a member gives, and its enclosure holds
/// those of the members of `side`, or of all of them.
inline constexpr int kAllSides = -1;
[[nodiscard]] Root as_root(const JointRoot& joint, int multiplicity, int side = kAllSides);

}  // namespace multroot
