#include "read/tables/row_shape.hpp"

#include "read/tables/header.hpp"
#include "read/tables/rows.hpp"
#include "read/text/quotes.hpp"

namespace multroot::reading {

RowShape::RowShape(std::string_view header) : delimiter_(delimiter_of(header)) {
  if (delimiter_ == ' ') return;
  const Labels names = split_header(header);
  const auto labelled = find_labelled_columns(header);
  for (std::size_t j = 0; j < names.size(); ++j) {
    const Role role = role_of(names[j]);
    holds_numbers_.push_back(labelled ? j >= labelled->first && j < labelled->end
                                      : role != Role::unknown && role != Role::id);
    if (holds_numbers_.back()) fewest_cells_ = j + 1;
  }
}

bool RowShape::is_in_text(std::string_view row, std::size_t offset) const {
  bool in_text = false;
  bool has_number = false;
  std::size_t column = 0;
  for (Cursor cursor(row); !cursor.done() && column < holds_numbers_.size(); cursor.take(1), ++column) {
    const std::size_t start = row.size() - cursor.rest().size();
    cursor.skip_blanks();
    const Cursor cell = cursor;
    cursor.take(quoted_length(cursor.rest()));
    cursor.take(cursor.rest().find(delimiter_));
    const char first = Cursor(unquoted(cursor.since(cell))).peek();
    has_number = has_number || (holds_numbers_[column] && (is_digit(first) || is_any(first, "+-.(")));
    if (start <= offset) in_text = !holds_numbers_[column];
  }
  return in_text && has_number && column >= fewest_cells_;
}

bool is_commented_out(std::string_view row) {
  Cursor cursor(trim(row));
  return !cursor.take_while([](char c) { return is_any(c, "#%!/\\"); }).empty() && cursor.peek() == ' ';
}

}  // namespace multroot::reading
