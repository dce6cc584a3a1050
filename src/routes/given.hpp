#pragma once

#include <string>

#include "routes/proposals.hpp"

namespace multroot {

/// Fits the multiplicities of the options, from their start or from starts of its own, and adds the fits to
/// `proposals`. Returns what prevents that, or nothing.
std::string fit_given_structure(const Observation& observation, Proposals& proposals);

}  // namespace multroot
