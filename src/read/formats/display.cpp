// Vectors as MATLAB, Octave, R and Julia show them. Each count that they print is checked, which
// catches a matrix and a paste that lost a line.
#include "read/formats/display.hpp"

#include <string>
#include <utility>

#include "read/tables/rows.hpp"
#include "read/text/limits.hpp"

namespace multroot::reading {
namespace {

void check_count(std::string_view where, std::size_t found, int stated) {
  if (found == static_cast<std::size_t>(stated)) return;
  fail(where, quote(trim(where)) + " does not fit: " + std::to_string(stated) +
                  " numbers should have come by then, and " + std::to_string(found) +
                  " did; is a part missing, or is this a matrix?");
}

struct Range {
  int first = 0;
  int last = 0;
};

/// "Columns 1 through 4", "Columns 5 and 6:" or "Column 7".
std::optional<Range> column_range(std::string_view line) {
  Cursor cursor(trim(line));
  if (!cursor.eat("Columns ") && !cursor.eat("Column ")) return std::nullopt;
  const std::string_view first = cursor.digits();
  const std::string_view last = cursor.eat(" through ") || cursor.eat(" and ") ? cursor.digits() : first;
  cursor.eat(':');
  if (first.empty() || !cursor.done()) return std::nullopt;
  return Range{small_integer(first), small_integer(last)};
}

Coefficients read_column_blocks(Cursor cursor, Layout layout) {
  Grid grid;
  std::string_view heading;
  int last = 0;
  for (; !cursor.done(); cursor.skip_space()) {
    const std::string_view line = cursor.line();
    if (const auto range = column_range(line)) {
      check_count(heading, grid.cells().size(), last);
      check_count(line, grid.cells().size(), range->first - 1);
      heading = line;
      last = range->last;
    } else {
      scan_cells(line, {}, grid);
    }
  }
  Coefficients list = to_list(grid.cells(), layout);
  check_count(heading, grid.cells().size(), last);
  return list;
}

/// R's "[8]" at the start of a line, with numbers after it.
std::optional<int> scan_index(Cursor& cursor) {
  if (!cursor.eat('[')) return std::nullopt;
  const std::string_view digits = cursor.digits();
  if (digits.empty() || !cursor.eat("] ")) return std::nullopt;
  const std::string_view rest = trim(Cursor(cursor).line());
  if (rest.empty() || rest.starts_with('/')) return std::nullopt;  // a list, or a ratio of lists
  return small_integer(digits);
}

Coefficients read_indexed_lines(Cursor cursor, Layout layout) {
  Grid grid;
  for (; !cursor.done(); cursor.skip_space()) {
    const Cursor start = cursor;
    const auto index = scan_index(cursor);
    if (!index) start.expected("a line that starts with R's index");
    check_count(cursor.since(start), grid.cells().size(), *index - 1);
    scan_cells(cursor.line(), {}, grid);
  }
  return to_list(grid.cells(), layout);
}

/// The count in "7-element Vector{Float64}:", "1×7 Matrix{Float64}:" or "1×7 single row vector".
std::optional<int> stated_size(std::string_view line) {
  Cursor cursor(line);
  const int rows = small_integer(cursor.digits());
  if (rows == 0) return std::nullopt;
  if (cursor.eat("-element ")) return rows;
  if (!cursor.eat_any("*x")) return std::nullopt;
  const int columns = small_integer(cursor.digits());
  const bool described =
      cursor.done() || contains(line, "{") || contains(line, "vector") || contains(line, "matrix");
  if (columns == 0 || !described) return std::nullopt;
  return static_cast<int>(std::min<std::int64_t>(std::int64_t{rows} * columns, kMaxDegree * 10));
}

}  // namespace

std::optional<int> read_common_factor(Cursor& cursor) {
  Cursor ahead = cursor;
  ahead.skip_space();
  Numeral factor;
  const bool one = ahead.peek() == '1';
  if (!one || !scan_unsigned(ahead, factor, {})) return std::nullopt;
  ahead.skip_blanks();
  if (!ahead.eat('*')) return std::nullopt;
  ahead.skip_blanks();
  const bool power_of_ten =
      factor.notation == Numeral::Notation::decimal && factor.digits == factor.padding + 1;
  if (!power_of_ten || !is_any(ahead.peek(), "\n[")) return std::nullopt;
  cursor = ahead;
  return factor.last_place + factor.padding;
}

bool starts_display(std::string_view line) {
  Cursor cursor(trim(line));
  return column_range(line) || stated_size(cursor.rest()) || scan_index(cursor);
}

std::optional<int> read_stated_size(Cursor& cursor) {
  Cursor ahead = cursor;
  ahead.skip_space();
  const auto size = stated_size(trim(ahead.line()));
  if (size) cursor = ahead;
  return size;
}

std::optional<Coefficients> read_display(std::string_view text, Layout layout) {
  if (column_range(Cursor(text).line())) return read_column_blocks(Cursor(text), layout);
  if (Cursor cursor(text); scan_index(cursor)) return read_indexed_lines(Cursor(text), layout);
  return std::nullopt;
}

void check_octave_save(std::string_view text) {
  if (!contains(text, "# type: ") || !contains(text, "# name: ")) return;
  bool seen = false;
  for (Cursor cursor(text); !cursor.done();) {
    Cursor line(cursor.line());
    if (line.rest().starts_with("# ndims: ")) fail(line.rest(), "this array is not read; save it as double");
    if (!line.eat("# type: ")) continue;
    if (seen) fail(line.rest(), "the file holds a second variable; save only one");
    seen = true;
    line.eat("global ");
    line.eat("float ");
    line.eat("complex ");
    if (!is_one_of(trim(line.rest()), {"matrix", "scalar"})) {
      fail(line.rest(), "Octave's " + quote(line.rest()) + " does not list coefficients; save a full vector");
    }
  }
}

std::optional<std::string> lower_powers(std::string_view text) {
  std::string lowered;
  bool raised = false;
  for (Cursor cursor(text); !cursor.done(); lowered += '\n') {
    std::string_view powers;
    std::string_view line = cursor.line();
    if (!trim(line).empty() && line.find_first_not_of(" 0123456789") == std::string_view::npos) {
      powers = std::exchange(line, cursor.line());
      lowered += '\n';
    }
    // Each power stands just to the right of its variable, over spaces or the start of " + ".
    std::size_t copied = 0;
    for (Cursor above(powers); above.skip_blanks(), !above.done(); raised = true) {
      const std::size_t column = powers.size() - above.rest().size();
      if (column == 0 || column > line.size() || !is_alpha(line[column - 1])) return std::nullopt;
      lowered.append(line.substr(copied, column - copied)).append("^").append(above.digits());
      copied = column;
    }
    if (!raised && !trim(line).empty()) return std::nullopt;
    lowered += line.substr(copied);
  }
  if (!raised) return std::nullopt;
  return lowered;
}

}  // namespace multroot::reading
