// What a header says of the rows below it: which cells are numbers, and whether #2 is a label or a comment.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace multroot::reading {

class RowShape {
 public:
  explicit RowShape(std::string_view header);

  /// Whether the column is known to hold no part of the polynomial.
  [[nodiscard]] bool holds_text(std::size_t column) const;

  /// Whether `row` has the cells and a number that the header calls for, and the character at `offset`
  /// lies in a column of text.
  [[nodiscard]] bool is_in_text(std::string_view row, std::size_t offset) const;

  /// Whether a row that starts with a comment's mark was more likely put out of use than labelled so: a
  /// space follows the mark, as editors write it, or a number or a term in a column of unknown meaning.
  [[nodiscard]] bool is_commented_out(std::string_view row) const;

 private:
  enum class Column : std::uint8_t { numbers, labels, unknown };

  char delimiter_;
  /// Empty unless some column is known to hold coefficients.
  std::vector<Column> columns_;
  /// A row may end after its last number.
  std::size_t fewest_cells_ = 0;
};

}  // namespace multroot::reading
