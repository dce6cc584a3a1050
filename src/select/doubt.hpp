// The outcome in words: what was assumed, what is open, and what would settle it.
#pragma once

#include <string>
#include <vector>

#include "multroot/result.hpp"
#include "select/bounds.hpp"

namespace multroot {

/// One sentence, or nothing if the answer can be trusted.
std::string doubt(const Choice& choice, const BoundedRoots& roots, const Limits& limits);

/// The same for a structure that the user gave, which has only to fit.
std::string doubt_of_given(const Choice& choice, const BoundedRoots& roots, const Limits& limits);

/// When a rival holds.
std::string note(const Rival& rival, const Choice& choice);

/// The reading of the digits on which the bounds rest.
Uncertainty describe_uncertainty(const Choice& choice, const Limits& limits);

/// Such as "[5, 3, 1x12]".
std::string describe_structure(std::vector<int> multiplicities);

}  // namespace multroot
