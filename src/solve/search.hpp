// Runs the routes to a structure, cheapest first, until the field is settled.
#pragma once

#include "solve/field.hpp"

namespace multroot {

/// Leaves at least one candidate in the field. Needs degree >= 1.
void search(const Problem& problem, const Options& options, Field& field);

}  // namespace multroot
