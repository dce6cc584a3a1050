// The structures next to the best one: two roots merged, one split, or a unit of multiplicity moved.
#pragma once

#include "solve/field.hpp"

namespace multroot {

/// Proposes the neighbours that could fit, and then theirs for as long as one takes the lead.
void try_neighbours(const ScaledPolynomial& p, Field& field);

}  // namespace multroot
