// The approximate GCD: PejRoot on several polynomials at once, with one unknown for each shared root.
#pragma once

#include <span>
#include <vector>

#include "ratio/joint_root.hpp"
#include "ratio/side.hpp"

namespace multroot {

/// Moves the roots to the best fit of all the sides that share one. If that would take a root out of its own
/// error bound, or too long, each shared root just goes to the weighted mean of its members.
void refit(std::span<const Side> sides, std::vector<JointRoot>& roots);

}  // namespace multroot
