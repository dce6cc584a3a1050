// A local search for when every route has only come close: a root too few, or a unit in the wrong place.
#pragma once

#include "solve/field.hpp"

namespace multroot {

/// Takes the closest misses in turn, and proposes their splits and their moves of one unit.
void repair_near_misses(const ScaledPolynomial& p, Field& field);

}  // namespace multroot
