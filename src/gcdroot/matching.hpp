// From the square-free factors to the structure: equation (30) of section 4.3.
#pragma once

#include <vector>

#include "multroot/multroot.hpp"
#include "number/scalar.hpp"

namespace multroot {

/// Takes the roots of v_1, v_2, ..., no list longer than the one before. A root of v_1 has multiplicity l if
/// it can be followed through v_2, ..., v_l, which gives the multiplicities of equation (30). Its place is
/// the one in v_1, which has the least error.
Structure match_roots(const std::vector<std::vector<Complex>>& roots_of_factors);

}  // namespace multroot
