// What a header says of the rows below it, enough to tell a label such as #2 from a comment.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

namespace multroot::reading {

class RowShape {
 public:
  explicit RowShape(std::string_view header);

  /// Whether `row` has the cells and a number that the header calls for, and the character at `offset`
  /// lies in a column of text.
  [[nodiscard]] bool is_in_text(std::string_view row, std::size_t offset) const;

 private:
  char delimiter_;
  /// For each column.
  std::vector<bool> holds_numbers_;
  /// A row may end after its last number.
  std::size_t fewest_cells_ = 0;
};

/// Whether a row starts as editors comment a line out, with a space after the mark.
bool is_commented_out(std::string_view row);

}  // namespace multroot::reading
