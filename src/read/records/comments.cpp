#include "read/records/comments.hpp"

#include <algorithm>
#include <optional>

#include "read/formats/preamble.hpp"
#include "read/tables/header.hpp"
#include "read/tables/row_shape.hpp"
#include "read/text/clean.hpp"

namespace multroot::reading {
namespace {

struct Header {
  RowShape shape;
  /// Counted from 0.
  std::ptrdiff_t line = 0;
};

std::optional<Header> find_header(std::string_view cleaned) {
  try {
    Cursor cursor(cleaned);
    const std::string_view header = read_titles(cursor);
    if (!names_columns(header)) return std::nullopt;
    return Header{RowShape(header), std::count(cleaned.data(), header.data(), '\n')};
  } catch (const Failure&) {
    return std::nullopt;  // the reader meets the same fault, and knows its place
  }
}

}  // namespace

std::string clean_record(std::string_view text, Context& context) {
  bool doubt = false;

  std::string cleaned = clean(text, [&](const CommentMark& mark) {
    doubt = doubt || contains_any(mark.row, ",;\t");
    return false;
  });
  if (!doubt) return cleaned;
  const auto header = find_header(cleaned + "\n0");  // a stand-in, if every row was cut off
  if (!header) return cleaned;
  return clean(text, [&](const CommentMark& mark) {
    if (mark.line <= header->line || !header->shape.is_in_text(mark.row, mark.offset)) return false;
    if (!trim(mark.row.substr(0, mark.offset)).empty()) return true;
    const bool comment = header->shape.is_commented_out(mark.row);
    if (!context.settings.batch) {
      add_note(context, quote(trim(mark.row)) + " was taken for " +
                            (comment ? "a comment; put its first cell in quotes if it is a row"
                                     : "a row; put a space after its first character if it is a comment"));
    }
    return !comment;
  });
}

}  // namespace multroot::reading
