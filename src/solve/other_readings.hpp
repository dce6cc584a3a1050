// Where the accuracy of the coefficients was inferred, what another inference would have given.
#pragma once

#include <functional>

#include "solve/reading.hpp"

namespace multroot {

using SolveAs = std::function<Result(const Reading&)>;

/// Solves under `reading`, and under the other reading that the spelling allows if that could change the
/// structure. Gives the likelier answer, with the other among its alternatives.
Result weigh_readings(const WrittenPolynomial& written, const Reading& reading, const SolveAs& solve_as);

}  // namespace multroot
