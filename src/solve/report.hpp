// From a verdict in the scaled variable to the Result that the user sees.
#pragma once

#include "multroot/result.hpp"
#include "solve/verdict.hpp"

namespace multroot {

Result report(const Problem& problem, const Verdict& verdict);

}  // namespace multroot
