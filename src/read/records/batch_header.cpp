#include "read/records/batch_header.hpp"

#include <utility>

#include "read/formats/preamble.hpp"
#include "read/tables/header.hpp"
#include "read/text/clean.hpp"

namespace multroot::reading {

bool BatchHeader::is_record(std::string_view line) {
  if (is_empty_line(line) && !starts_with_label(line)) return false;
  try {
    if (std::exchange(just_headed_, false) && take_second_heading(line)) return false;
    return past_ || !take_heading(line);
  } catch (const Failure&) {
    return true;  // past a limit, which `parse` will report
  }
}

/// Whether what looks like a comment is a row, such as "#2,1,-3,2".
bool BatchHeader::starts_with_label(std::string_view line) const {
  return shape_ && !shape_->is_commented_out(line) && shape_->is_in_text(line, 0);
}

/// Before the first row of numbers, a line may name the delimiter or label the columns.
bool BatchHeader::take_heading(std::string_view line) {
  if (is_separator_line(line)) return true;
  const std::string cleaned = clean(line);
  if (!labels_coefficients(cleaned) && count_names(cleaned) < 2) {
    past_ = !has_prose(cleaned) && contains_any(cleaned, "0123456789");
    return false;
  }
  shape_.emplace(cleaned);
  text_ = std::make_shared<const std::string>(line);
  past_ = just_headed_ = true;
  return true;
}

/// Under a header may stand its units, and under a row of group names the header proper.
bool BatchHeader::take_second_heading(std::string_view line) {
  const std::string cleaned = clean(line);
  const bool proper = !labels_coefficients(clean(*text_)) && labels_coefficients(cleaned);
  return proper ? take_heading(line) : is_units_row(cleaned);
}

}  // namespace multroot::reading
