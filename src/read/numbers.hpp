// A list of numbers that is no polynomial, such as starting values for roots.
#pragma once

#include <string_view>
#include <vector>

#include "poly/written.hpp"

namespace multroot {

/// Reads "1.1,2-3i" or "[0 1+2j]" in the order written. Throws InputError, with the place.
[[nodiscard]] std::vector<Coefficient> read_numbers(std::string_view text);

}  // namespace multroot
