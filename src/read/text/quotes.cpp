#include "read/text/quotes.hpp"

#include <algorithm>

#include "read/text/cursor.hpp"
#include "read/text/limits.hpp"

namespace multroot::reading {
namespace {

constexpr std::size_t kNone = std::string_view::npos;
constexpr std::string_view kCellEnds = ",;\t\n";

/// The place just past the quote that closes the one at the start, within the limit on a cell.
std::size_t find_closing(std::string_view text) {
  text = text.substr(0, kMaxQuotedBytes + 1);
  std::size_t at = text.find('"', 1);
  while (at != kNone && text.substr(at).starts_with("\"\"")) at = text.find('"', at + 2);
  return at < kMaxQuotedBytes ? at + 1 : kNone;
}

}  // namespace

std::size_t quoted_length(std::string_view text) {
  const std::size_t length = text.starts_with('"') ? find_closing(text) : kNone;
  if (length == kNone) return 0;
  const bool ends_cell = length == text.size() || is_any(text[length], kCellEnds);
  return ends_cell || !contains(text.substr(0, length), "\n") ? length : 0;
}

std::optional<std::size_t> row_length(std::string_view text, bool complete) {
  for (Cursor cursor(text);; cursor.take(1)) {
    cursor.skip_blanks();
    const std::string_view rest = cursor.rest();
    const bool open =
        rest.starts_with('"') && rest.size() <= kMaxQuotedBytes && find_closing(rest) >= rest.size();
    if (open && !complete) return std::nullopt;
    cursor.take(quoted_length(rest));
    cursor.take(cursor.rest().find_first_of(kCellEnds));
    if (cursor.done() && !complete) return std::nullopt;
    if (cursor.done() || cursor.peek() == '\n') return text.size() - cursor.rest().size();
  }
}

std::string_view unquoted(std::string_view cell) {
  cell = trim(cell);
  const bool quoted = cell.size() > 1 && cell.starts_with('"') && cell.ends_with('"');
  return quoted ? trim(cell.substr(1, cell.size() - 2)) : cell;
}

std::string cell_text(std::string_view cell) {
  const bool quoted = trim(cell).starts_with('"');
  std::string text;
  for (Cursor cursor(unquoted(cell)); !cursor.done();) {
    if (quoted && cursor.rest().starts_with("\"\"")) cursor.take(1);
    text += cursor.take(1);
  }
  std::ranges::replace(text, kQuotedBreak, '\n');
  return text;
}

}  // namespace multroot::reading
