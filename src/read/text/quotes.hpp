// Cells in double quotes, as RFC 4180 has them: a quote within is doubled, and any other character is text.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace multroot::reading {

/// In cleaned text, this stands for a line break within quotes, so that a row is one line. Decoding
/// leaves no other carriage return.
inline constexpr char kQuotedBreak = '\r';

/// The length of the quoted cell that `text` starts with, quotes included, or 0 if there is none. A cell
/// with a line break must end at a delimiter, so that a stray quote does not swallow the lines below.
std::size_t quoted_length(std::string_view text);

/// The length of the row that `text` starts with, without its line end. None if that depends on text
/// that has not come, which is never so if `complete`.
std::optional<std::size_t> row_length(std::string_view text, bool complete);

/// A cell without the white space and the quotes around it.
std::string_view unquoted(std::string_view cell);

/// The same, with doubled quotes and line breaks restored.
std::string cell_text(std::string_view cell);

}  // namespace multroot::reading
