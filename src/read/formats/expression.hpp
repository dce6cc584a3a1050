// Expressions.
#pragma once

#include <optional>
#include <string_view>

#include "read/tables/grid.hpp"

namespace multroot::reading {

Coefficients read_expression(Cursor& cursor, Layout layout, std::string_view name = {});
std::optional<Coefficient> read_constant(Cursor& cursor);

}  // namespace multroot::reading
