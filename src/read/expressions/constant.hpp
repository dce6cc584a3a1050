// Arithmetic that stands for one number of a list or a table.
#pragma once

#include <optional>
#include <string_view>

#include "read/numbers/arithmetic.hpp"
#include "read/numbers/cell.hpp"

namespace multroot::reading {

/// The cell that all of `text` makes, such as 2*0.7, -sqrt(2) or 1/2 + (3 I)/2. None if the text has a
/// variable or is no expression; a fault in the arithmetic itself is thrown.
std::optional<Cell> read_constant(std::string_view text, Arithmetic& arithmetic, char point = '.');

/// The same for a cell that no bracket around its list shows to be source code. Dates, ranges, an
/// accountant's (5.5) and Fortran's 3*0.0 are not taken for arithmetic there.
std::optional<Cell> read_bare_constant(std::string_view text, Arithmetic& arithmetic, char point = '.');

}  // namespace multroot::reading
