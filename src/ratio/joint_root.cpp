#include "ratio/joint_root.hpp"

#include <algorithm>

namespace multroot {
namespace {

/// A radius about a centre that has moved, rounded up.
double widened(double radius, double move) {
  return move == 0 ? radius : (radius + move) * (1 + 8 * kUnitRoundoff);
}

}  // namespace

Member sharpest_member(const JointRoot& joint) {
  return std::ranges::min(joint.members, {}, [](const Member& m) { return m.root->error_bound; });
}

Root as_root(const JointRoot& joint, int multiplicity, int side) {
  Root root{joint.value, multiplicity, kInfinity, 0};
  for (const Member& member : joint.members) {
    const double move = modulus(joint.value - member.root->value);
    root.error_bound = std::min(root.error_bound, widened(member.root->error_bound, move));
    if (side == kAllSides || side == member.side) {
      root.enclosure = std::max(root.enclosure, widened(member.root->enclosure, move));
    }
  }
  if (const Root& best = sharpest(joint); best.value == joint.value) root.decimal = best.decimal;
  return root;
}

}  // namespace multroot
