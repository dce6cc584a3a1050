// Bare numbers in rows and columns, as spreadsheets and Fortran write them.
#pragma once

#include <string_view>

#include "read/context.hpp"
#include "read/tables/grid.hpp"

namespace multroot::reading {

/// The coefficients from the highest power down. `header` may be empty.
Coefficients read_table(std::string_view header, std::string_view body, Context& context);

}  // namespace multroot::reading
