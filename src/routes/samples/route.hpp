// The sample route. It seeks the poles and residues of p'/p, as the residue route does, but weighs each
// place in the plane by how well p is known there, which draws many more digits from the same data.
#pragma once

#include <functional>

#include "multroot/options.hpp"
#include "poly/scaled.hpp"

namespace multroot {

struct Referee {
  /// Takes a proposal; true if no more are wanted.
  std::function<bool(Guess)> propose;
  /// Whether so many more operations may be spent.
  std::function<bool(double operations)> afford;
  /// The most distinct roots that a proposal can have and still matter.
  std::function<int()> most_roots;
};

/// Returns true if a proposal ended the search.
bool propose_from_samples(const ScaledPolynomial& p, const Options& options, const Referee& referee);

}  // namespace multroot
