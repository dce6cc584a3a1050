#pragma once

#include "routes/proposals.hpp"

namespace multroot {

/// Proposes the structures next to the strongest one, where a first-order estimate says that they could fit:
/// two roots merged, one split, or a unit of multiplicity moved. It goes on from any that is stronger.
/// A weaker structure is split too, if its residual plainly shows a cluster.
void try_neighbours(Proposals& proposals);

}  // namespace multroot
