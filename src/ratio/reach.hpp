#pragma once

#include "ratio/side.hpp"

namespace multroot {

/// How far the root can be from the true one: its error bound, or less where the rounding of the digits
/// cannot move it that far. A bound has a margin, within which s + 1.001 and s + 1.002 would seem to meet.
[[nodiscard]] double reach_of(const Side& side, const Root& root);

}  // namespace multroot
