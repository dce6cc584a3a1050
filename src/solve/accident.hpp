// How easily simple roots that happen to lie close would pass for a candidate's multiple ones.
#pragma once

#include <optional>

#include "solve/candidate.hpp"

namespace multroot {

/// How far the factors of the multiple root i can lie from it, unseen in the noise.
double hidden_spread(const Candidate& c, int i);

/// The chance that simple roots, strewn as densely as root i's neighbours, all fall within that spread.
/// Zero for a simple root.
double chance_of_accident(const Candidate& c, int i);

/// The chance that they mimic every multiple root of c, wherever among its roots. Zero if c has none, or
/// was not measured. `unit`, the unit circle's radius in the scaled variable, asks for a warier estimate.
double chance_of_whole_accident(const Candidate& c, std::optional<double> unit);

}  // namespace multroot
