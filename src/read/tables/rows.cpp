#include "read/tables/rows.hpp"

namespace multroot::reading {
namespace {

/// Passes a cell that is no number: up to the delimiter if the line has one, or else to a space.
Cell scan_text(Cursor& cursor, char delimiter, bool delimited) {
  const Cursor start = cursor;
  if (cursor.peek() == '"') cursor.take(cursor.rest().find('"', 1));
  cursor.take_while([&](char c) { return c != delimiter && (delimited || !is_space(c)); });
  return {trim(cursor.since(start))};
}

bool is_blank(char c, const Dialect& dialect) { return is_space(c) && c != dialect.delimiter; }

Cell scan_one(Cursor& cursor, const Dialect& dialect, bool delimited) {
  Cursor ahead = cursor;
  const bool comma_separates = dialect.delimiter == ',' && cursor.peek() != '"';
  const Cell cell = scan_cell(ahead, {comma_separates ? '.' : dialect.point, dialect.strict});
  const bool spaced = !ahead.take_while([&](char c) { return is_blank(c, dialect); }).empty();
  const bool ended = ahead.done() || ahead.peek() == dialect.delimiter || (spaced && !dialect.strict);
  if (cell.shape == Shape::none || !ended) return scan_text(cursor, dialect.delimiter, delimited);
  cursor = ahead;
  return cell;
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
    const bool continued = line.ends_with("...") && trim(line).size() > 3 && !trim(cursor.rest()).empty();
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
    if (line.find(delimiter) != std::string_view::npos) return delimiter;
  }
  return ' ';
}

}  // namespace multroot::reading
