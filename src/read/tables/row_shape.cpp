#include "read/tables/row_shape.hpp"

#include <algorithm>

#include "read/tables/header.hpp"
#include "read/tables/rows.hpp"
#include "read/text/quotes.hpp"

namespace multroot::reading {

RowShape::RowShape(std::string_view header) : delimiter_(delimiter_of(header)) {
  if (delimiter_ == ' ') return;
  const Labels names = split_header(header);
  const auto labelled = find_labelled_columns(header);
  const auto heads_coefficients = [](std::string_view name) {
    return role_of(name) == Role::coefficient || role_of(name) == Role::real;
  };
  if (!labelled && std::ranges::none_of(names, heads_coefficients)) return;
  for (std::size_t j = 0; j < names.size(); ++j) {
    const Role role = role_of(names[j]);
    if (labelled ? j >= labelled->first && j < labelled->end : role != Role::unknown && role != Role::id) {
      columns_.push_back(Column::numbers);
      fewest_cells_ = j + 1;
    } else {
      columns_.push_back(role == Role::id || heads_remarks(names[j]) ? Column::labels : Column::unknown);
    }
  }
}

bool RowShape::holds_text(std::size_t column) const {
  return column < columns_.size() && columns_[column] != Column::numbers;
}

bool RowShape::is_in_text(std::string_view row, std::size_t offset) const {
  bool in_text = false;
  bool has_number = false;
  std::size_t column = 0;
  for (Cursor cursor(row); !cursor.done() && column < columns_.size(); cursor.take(1), ++column) {
    if (row.size() - cursor.rest().size() <= offset) in_text = holds_text(column);
    cursor.skip_blanks();
    const Cursor cell = cursor;
    cursor.take(quoted_length(cursor.rest()));
    cursor.take(cursor.rest().find(delimiter_));
    const char first = Cursor(unquoted(cursor.since(cell))).peek();
    has_number = has_number || (!holds_text(column) && (is_digit(first) || is_any(first, "+-.(")));
  }
  return in_text && has_number && column >= fewest_cells_;
}

bool RowShape::is_commented_out(std::string_view row) const {
  Cursor cursor(trim(row));
  if (cursor.take_while([](char c) { return is_any(c, "#%!/\\"); }).empty()) return false;
  if (cursor.peek() == ' ') return true;
  const std::string_view label = cursor.take(cursor.rest().find(delimiter_));
  if (columns_.empty() || columns_.front() != Column::unknown) return false;
  return index_of(label) || contains_any(label, "^*") || label.size() == 1;
}

}  // namespace multroot::reading
