#include "read/tables/table.hpp"

#include <algorithm>

#include "read/expressions/constant.hpp"
#include "read/numbers/numeral.hpp"
#include "read/tables/columns.hpp"
#include "read/tables/header.hpp"
#include "read/tables/row_shape.hpp"
#include "read/tables/rows.hpp"
#include "read/text/quotes.hpp"

namespace multroot::reading {
namespace {

/// Whether every line but the last ends in a comma, as in a list that goes on.
bool lines_end_in_commas(std::string_view body) {
  for (Cursor cursor(trim(body)); !cursor.done(); cursor.skip_space()) {
    if (trim(cursor.line()).ends_with(',') == cursor.done()) return false;
  }
  return true;
}

/// Full rows and a short last one are a wrapped list if they are no likely batch: Fortran has
/// printed them, indented and with decimals, or the last is a lone constant.
bool is_wrapped(const Grid& grid, std::string_view body) {
  const std::size_t width = grid.width();
  const std::size_t last = grid.row(grid.rows() - 1).size();
  if (last == width || grid.cells().size() != (grid.rows() - 1) * width + last) return false;
  const auto cells = grid.cells();
  const auto printed = [](const Cell& cell) {
    constexpr int kFewestDigits = 5;  // as in F10.4, and more than people type
    const Numeral& a = cell.value.re;
    return is_decimal(a) && std::max({a.digits, a.padding + 1, 1 - a.last_place}) >= kFewestDigits;
  };
  const bool fortran = body.starts_with(' ') && std::all_of(cells.begin(), cells.end(), printed);
  return fortran || (last == 1 && width > 2);
}

/// The columns at the left that are empty in every row. In a single row they may be missing numbers.
std::size_t margin_of(const Grid& grid, const Dialect& dialect) {
  if (grid.rows() == 1 && dialect.delimiter != '\t') return 0;
  std::size_t margin = grid.width();
  for (std::size_t i = 0; i < grid.rows(); ++i) {
    std::size_t empty = 0;
    while (grid.row(i)[empty].text.empty()) ++empty;
    margin = std::min(margin, empty);
  }
  return margin;
}

/// Gives cells such as sqrt(2) their values. A lone "pi" over a column may be its heading.
void compute_cells(Grid& grid, std::string_view header, char point, Context& context) {
  if (std::ranges::find(grid.cells(), Shape::none, &Cell::shape) == grid.cells().end()) return;
  const RowShape shape(header);
  const std::string_view first = grid.cells().front().text;
  const bool headed = header.empty() && grid.rows() > 1 && Cursor(first).name() == first;
  std::size_t index = 0;
  for (std::size_t i = 0; i < grid.rows(); ++i) {
    for (std::size_t j = 0; j < grid.row(i).size(); ++j, ++index) {
      Cell& cell = grid.cells()[index];
      if (cell.shape != Shape::none || shape.holds_text(j) || (headed && index == 0)) continue;
      const auto computed = read_bare_constant(unquoted(cell.text), context.arithmetic, point);
      if (computed) cell = {cell.text, computed->shape, computed->value};
    }
  }
}

}  // namespace

Coefficients read_table(std::string_view header, std::string_view body, Context& context) {
  const ReadSettings& settings = context.settings;
  const Dialect dialect = dialect_of(header, body, settings.layout);
  Grid grid = scan_rows(body, dialect);
  if (grid.rows() == 0) return {};
  compute_cells(grid, header, dialect.point, context);
  if (names_columns(header)) return read_columns(header, grid, settings.ascending, context.id);
  if (const std::size_t margin = margin_of(grid, dialect); margin > 0) grid = grid.from_column(margin);
  if (auto list = read_named_rows(grid, settings.ascending)) return std::move(*list);
  const bool wrapped = grid.rows() > 1 && (lines_end_in_commas(body) || is_wrapped(grid, body));
  return ordered(wrapped ? to_list(grid.cells(), settings.layout) : flatten(grid, settings.layout),
                 list_ascends(context));
}

}  // namespace multroot::reading
