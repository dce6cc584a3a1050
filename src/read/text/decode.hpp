// Bytes to text: encodings and line ends.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "support/utf8.hpp"

namespace multroot::reading {

using utf8::kReplacement;

/// Takes one character off the front of `text`, which is not empty. A byte that is not valid UTF-8
/// is read as Windows-1252, so text in a legacy code page needs no pass of its own.
char32_t take_character(std::string_view& text);

void append_utf8(std::string& text, char32_t c);

/// Appends one unit of UTF-16. `high` carries the first half of a surrogate pair between calls.
void append_utf16(std::string& text, char32_t unit, char32_t& high);

/// Turns UTF-16 into UTF-8 and every line end into '\n', a piece at a time. Other bytes pass through.
class Decoder {
 public:
  void feed(std::string_view bytes, std::string& text);
  void finish(std::string& text);

 private:
  enum class Encoding : std::uint8_t { unknown, bytes, little_endian, big_endian };

  void detect();
  void append_lines(std::string_view piece, std::string& text);

  Encoding encoding_ = Encoding::unknown;
  std::string pending_;
  char32_t high_ = 0;
  bool after_return_ = false;
};

}  // namespace multroot::reading
