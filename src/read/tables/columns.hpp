// Tables whose header says what each column holds.
#pragma once

#include <optional>
#include <string_view>

#include "read/tables/grid.hpp"

namespace multroot::reading {

/// The rows under a header that names or labels their columns.
Coefficients read_columns(std::string_view header, const Grid& grid, bool ascending, RecordId& id);

/// A table on its side, each row led by a name such as "power"; none for other tables.
std::optional<Coefficients> read_named_rows(const Grid& grid, bool ascending);

}  // namespace multroot::reading
