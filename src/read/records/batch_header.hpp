// The lines of a batch that are not polynomials: comments, and a table's header and units.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "read/tables/row_shape.hpp"

namespace multroot::reading {

class BatchHeader {
 public:
  /// Takes the next line, and returns whether it is a record.
  bool is_record(std::string_view line);

  /// The line that labels the columns, or null.
  [[nodiscard]] const std::shared_ptr<const std::string>& text() const { return text_; }
  /// Whether the next line may have cells of text, as a header and the rows under one may.
  [[nodiscard]] bool may_have_text() const { return text_ || !past_; }

 private:
  [[nodiscard]] bool starts_with_label(std::string_view line) const;
  bool take_heading(std::string_view line);
  bool take_second_heading(std::string_view line);

  std::shared_ptr<const std::string> text_;
  std::optional<RowShape> shape_;
  /// The header or the first row of numbers has come.
  bool past_ = false;
  bool just_headed_ = false;
};

}  // namespace multroot::reading
