#pragma once

#include "routes/proposals.hpp"

namespace multroot {

/// Runs the routes, the cheapest first, until a structure is settled, and then tries its neighbours.
/// There is at least one candidate afterwards.
void search(Proposals& proposals);

}  // namespace multroot
