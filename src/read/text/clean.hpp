// Text to plain text: typography and comments.
#pragma once

#include <string>
#include <string_view>

namespace multroot::reading {

inline constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

/// Valid UTF-8 in which minus signs, spaces, quotes and products are ASCII. One character becomes
/// one character, so that columns hold.
std::string plain(std::string_view text);

/// `plain`, with each comment cut off at its start.
std::string clean(std::string_view text);

/// Whether a line holds no more than white space, a comment, or a spreadsheet's empty cells.
bool is_empty_line(std::string_view line);

}  // namespace multroot::reading
