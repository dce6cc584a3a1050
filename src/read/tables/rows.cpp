#include "read/tables/rows.hpp"

#include "read/text/quotes.hpp"

namespace multroot::reading {
namespace {

/// Passes a cell that is no number: up to the delimiter if the line has one, or else to a space.
Cell scan_text(Cursor& cursor, char delimiter, bool delimited) {
  const Cursor start = cursor;
  cursor.take(quoted_length(cursor.rest()));
  cursor.take_while([&](char c) { return c != delimiter && (delimited || !is_space(c)); });
  return {trim(cursor.since(start))};
}

bool is_blank(char c, const Dialect& dialect) { return is_space(c) && c != dialect.delimiter; }

Cell scan_one(Cursor& cursor, const Dialect& dialect, bool delimited) {
  Cursor ahead = cursor;
  const bool comma_separates = dialect.delimiter == ',' && cursor.peek() != '"';
  Cell cell = scan_cell(ahead, {comma_separates ? '.' : dialect.point, dialect.strict});
  const bool spaced = !ahead.take_while([&](char c) { return is_blank(c, dialect); }).empty();
  const bool ended = ahead.done() || ahead.peek() == dialect.delimiter || (spaced && !dialect.strict);
  if (cell.shape == Shape::none || !ended) return scan_text(cursor, dialect.delimiter, delimited);
  cursor = ahead;
  return cell;
}

/// MATLAB's "..." after a number, as against the same after a word.
bool ends_in_continuation(std::string_view line) {
  if (!line.ends_with("...")) return false;
  const std::string_view before = trim(line.substr(0, line.size() - 3));
  return !before.empty() && (!is_alpha(before.back()) || is_any(before.back(), "ijI"));
}

bool has_outside_quotes(std::string_view line, char c) {
  if (!contains(line, "\"")) return contains(line, {&c, 1});
  for (Cursor cursor(line); !cursor.done(); cursor.take(1)) {
    const bool unclosed = cursor.peek() == '"' && cursor.take(quoted_length(cursor.rest())).empty();
    if (unclosed) return contains(cursor.rest(), {&c, 1});
    if (cursor.peek() == c) return true;
  }
  return false;
}

}  // namespace

void scan_cells(std::string_view line, const Dialect& dialect, Grid& grid) {
  const bool delimited = dialect.strict || line.find(dialect.delimiter) != std::string_view::npos;
  Cursor cursor(line);
  bool cell_due = true;
  while (cursor.take_while([&](char c) { return is_blank(c, dialect); }), !cursor.done()) {
    if (cursor.peek() == dialect.delimiter) {
      if (cell_due) grid.add({cursor.rest().substr(0, 0)});
      cursor.take(1);
      cell_due = true;
    } else {
      grid.add(scan_one(cursor, dialect, delimited));
      cell_due = false;
    }
  }
}

Grid scan_rows(std::string_view body, const Dialect& dialect) {
  Grid grid;
  for (Cursor cursor(body); cursor.take_while([](char c) { return c == '\n'; }), !cursor.done();) {
    std::string_view line = cursor.line();
    while (!line.empty() && is_any(line.back(), " \t;")) line.remove_suffix(1);
    const bool continued = ends_in_continuation(line) && !trim(cursor.rest()).empty();
    if (continued) line.remove_suffix(3);
    if (line.find_first_not_of(" \t,;") == std::string_view::npos) continue;
    // pandas writes "" for a missing number; an empty row has it only where every cell is quoted.
    if (line == "\"\"" && grid.rows() > 0 && !grid.cells().back().text.ends_with('"')) reject_number(line);
    scan_cells(line, dialect, grid);
    if (!continued) grid.end_row();
  }
  grid.end_row();
  return grid;
}

char delimiter_of(std::string_view line) {
  while (!line.empty() && is_any(line.back(), " \t;,")) line.remove_suffix(1);
  for (const char delimiter : {';', '\t', ','}) {
    if (has_outside_quotes(line, delimiter)) return delimiter;
  }
  return ' ';
}

}  // namespace multroot::reading
