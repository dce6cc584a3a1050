// Lines of bare cells: which character separates them, and which is the decimal mark.
#pragma once

#include <string_view>

#include "read/tables/grid.hpp"

namespace multroot::reading {

struct Dialect {
  char delimiter = ',';
  char point = '.';
  /// Only the delimiter separates cells; otherwise spaces do too.
  bool strict = false;
};

/// Works out the dialect of the rows in `body`, and fails if a comma could be read in two ways.
/// `header` is the line that names the columns, or empty.
Dialect dialect_of(std::string_view header, std::string_view body, Layout layout);

/// Adds the cells of one line to the open row.
void scan_cells(std::string_view line, const Dialect& dialect, Grid& grid);

/// A row for each line that has a cell. A line that ends in "..." goes on in the next.
Grid scan_rows(std::string_view body, const Dialect& dialect);

/// The semicolon, tab or comma that stands between the cells of a line, or a space.
char delimiter_of(std::string_view line);

}  // namespace multroot::reading
