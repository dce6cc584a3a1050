// Which roots several polynomials share.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "ratio/joint_root.hpp"
#include "ratio/side.hpp"

namespace multroot {

struct Matching {
  /// Every root of every side is a member of exactly one, which stands at its sharpest member.
  std::vector<JointRoot> roots;
  /// Names the least sure pair, if the evidence leaves the whole matching in doubt.
  std::string doubt;
};

/// In a product, linear factors that were written differently stay apart, unless a rounding is stated.
enum class SidesOf : std::uint8_t { ratio, product };

/// Joins each pair of roots that is more probably one root than two. Exact sides are decided by their GCD.
[[nodiscard]] Matching match_roots(std::span<const Side> sides, SidesOf whole, const Options& options);

}  // namespace multroot
