// Lists in brackets: [1 2 3], {1, 2, 3}, (1, 2, 3), [1; 2; 3], [[1, 0], [0, 2]].
#pragma once

#include <cstdint>

#include "read/context.hpp"
#include "read/tables/grid.hpp"

namespace multroot::reading {

/// What a list within a list may be.
enum class Nested : std::uint8_t {
  rows,           ///< a row of a matrix
  pairs_or_rows,  ///< [re, im] if it has that form and is not alone
  pairs,          ///< [re, im] even if it is alone
};

/// Passes a list in brackets, and returns it in the order written.
Coefficients read_brackets(Cursor& cursor, Layout layout, Nested nested, Context& context);

}  // namespace multroot::reading
