// What stands above and before the data: titles, a header, a name.
#pragma once

#include <string_view>

#include "read/text/cursor.hpp"

namespace multroot::reading {

/// Passes the titles and the header, and stops at the start of the first line of data. Returns the
/// header, or nothing. A line that may be a mistyped number is data.
std::string_view read_titles(Cursor& cursor);

/// Passes "p =", "D(s) :=", "p <-", "Out[3]:" and the like, and returns the name, or nothing.
std::string_view read_assignment(Cursor& cursor);

/// Excel's "sep=;". The delimiter shows in the rows as well, so the line can be passed over.
bool is_separator_line(std::string_view line);

/// Whether a line has two words side by side, as no expression does.
bool has_prose(std::string_view line);

/// Whether text has ^, ** or a superscript.
bool has_power(std::string_view text);

}  // namespace multroot::reading
