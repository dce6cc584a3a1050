// Coefficients that each have a name: a2 = 1; a1 = -3; a0 = 2, or a = 1, b = -3, c = 2.
#pragma once

#include <optional>
#include <string_view>

#include "read/context.hpp"
#include "read/tables/grid.hpp"

namespace multroot::reading {

/// The coefficients from the highest power down, or none for other text.
std::optional<Coefficients> read_named_coefficients(std::string_view text, Context& context);

}  // namespace multroot::reading
