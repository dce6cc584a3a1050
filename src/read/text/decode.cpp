#include "read/text/decode.hpp"

#include <utility>

#include "read/text/cursor.hpp"

namespace multroot::reading {
namespace {

using utf8::is_surrogate;

char32_t byte(char c) { return static_cast<unsigned char>(c); }

/// Windows-1252 is Latin-1 but for 0x80 to 0x9F, of which only two can bear on a number.
char32_t from_code_page(char32_t c) {
  if (c == 0x85) return U'…';
  if (c == 0x96) return U'–';
  return c < 0xA0 ? kReplacement : c;
}

}  // namespace

char32_t take_character(std::string_view& text) {
  const utf8::Character first = utf8::first_character(text);
  text.remove_prefix(first.bytes.size());
  return first.code ? *first.code : from_code_page(byte(first.bytes[0]));
}

void append_utf8(std::string& text, char32_t c) {
  if (c < 0x80) {
    text += static_cast<char>(c);
    return;
  }
  unsigned tails = c >= 0x10000 ? 3 : (c >= 0x800 ? 2 : 1);
  text += static_cast<char>((0xFF80U >> tails) | (c >> (6 * tails)));
  while (tails-- > 0) text += static_cast<char>(0x80U | ((c >> (6 * tails)) & 0x3FU));
}

void append_utf16(std::string& text, char32_t unit, char32_t& high) {
  const char32_t first = std::exchange(high, 0);
  const bool low = is_surrogate(unit) && unit >= 0xDC00;
  if (first != 0 && low) {
    append_utf8(text, 0x10000 + ((first - 0xD800) << 10U) + (unit - 0xDC00));
    return;
  }
  if (first != 0 || low) append_utf8(text, kReplacement);
  if (!is_surrogate(unit)) {
    append_utf8(text, unit);
  } else if (!low) {
    high = unit;
  }
}

/// Without a byte-order mark, UTF-16 shows by the zero byte of its first character.
void Decoder::detect() {
  encoding_ = Encoding::bytes;
  if (pending_.starts_with("\xFF\xFE") || (pending_[0] != 0 && pending_[1] == 0)) {
    encoding_ = Encoding::little_endian;
  } else if (pending_.starts_with("\xFE\xFF") || (pending_[0] == 0 && pending_[1] != 0)) {
    encoding_ = Encoding::big_endian;
  }
}

void Decoder::feed(std::string_view bytes, std::string& text) {
  if (encoding_ == Encoding::bytes) {
    append_lines(bytes, text);
    return;
  }
  pending_ += bytes;
  if (pending_.size() < 2) return;
  if (encoding_ == Encoding::unknown) detect();
  if (encoding_ == Encoding::bytes) {
    append_lines(std::exchange(pending_, {}), text);
    return;
  }
  const std::size_t low = encoding_ == Encoding::little_endian ? 0 : 1;
  std::string piece;
  std::size_t used = 0;
  for (; used + 1 < pending_.size(); used += 2) {
    append_utf16(piece, byte(pending_[used + low]) | (byte(pending_[used + 1 - low]) << 8U), high_);
  }
  pending_.erase(0, used);
  append_lines(piece, text);
}

void Decoder::finish(std::string& text) {
  if (encoding_ == Encoding::unknown) {
    append_lines(pending_, text);
  } else if (!pending_.empty() || high_ != 0) {
    append_utf8(text, kReplacement);  // cut off within a character
  }
}

void Decoder::append_lines(std::string_view piece, std::string& text) {
  Cursor cursor(piece);
  while (!cursor.done()) {
    if (std::exchange(after_return_, false)) cursor.eat('\n');
    text += cursor.take(cursor.rest().find('\r'));
    after_return_ = cursor.eat('\r');
    if (after_return_) text += '\n';
  }
}

}  // namespace multroot::reading
