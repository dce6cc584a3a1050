#pragma once

#include <string>

#include "multroot/options.hpp"
#include "multroot/result.hpp"
#include "select/bounds.hpp"

namespace multroot {

/// The answer in the user's variable, with its enclosures, its figures and its rivals.
/// It is uncertain if there is a `doubt`.
Result report(const Choice& choice, const BoundedRoots& roots, std::string doubt, const SimpleRoots* simple,
              const Options& options);

/// No answer, and why.
Result refusal(const Observation& observation, std::string reason);

}  // namespace multroot
