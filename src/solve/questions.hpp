// What several steps of the solver ask of the options and of a result.
#pragma once

#include <algorithm>

#include "multroot/options.hpp"
#include "multroot/result.hpp"

namespace multroot {

/// Whether the structure is ours to find, by any means.
inline bool is_search(const Options& options) {
  return options.multiplicities.empty() && options.method == Method::automatic;
}

/// A root at zero does not count: it is read off the coefficients.
inline bool has_multiple_root(const Result& result) {
  return std::ranges::any_of(result.roots,
                             [](const Root& r) { return r.multiplicity > 1 && r.value != 0.0; });
}

}  // namespace multroot
