// PejRoot on the multiplicities that the user gives.
#pragma once

#include <string>

#include "solve/field.hpp"

namespace multroot {

/// Puts one or more fits of options.multiplicities into the field, from options.start or from starts of its
/// own. Returns what prevents that, or nothing.
std::string fit_given_structure(const Problem& problem, const Options& options, Field& field);

}  // namespace multroot
