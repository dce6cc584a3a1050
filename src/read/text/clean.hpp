// Text to plain text: typography and comments.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

#include "read/text/cursor.hpp"

namespace multroot::reading {

inline constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

/// Valid UTF-8 in which minus signs, spaces, quotes and products are ASCII. One character becomes
/// one character, so that columns hold.
std::string plain(std::string_view text);

/// Where a comment seems to start.
struct CommentMark {
  std::string_view row;
  std::size_t offset = 0;
  /// The rows above it.
  std::ptrdiff_t line = 0;
};

/// `plain`, without LaTeX, and with each comment cut off at its start unless `is_text` says that it is
/// none. Nothing in quotes is a comment.
std::string clean(std::string_view text, const std::function<bool(const CommentMark&)>& is_text = {});

/// Whether a line holds no more than white space, a comment, or a spreadsheet's empty cells.
bool is_empty_line(std::string_view line);

/// Passes lines of white space and empty cells, up to the start of the next line.
void skip_empty_lines(Cursor& cursor);

}  // namespace multroot::reading
