// UTF-8, for the readers and the writers alike.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <optional>
#include <string_view>

namespace multroot::utf8 {

inline constexpr char32_t kReplacement = 0xFFFD;

/// Whether a byte continues a character.
inline bool is_tail(char c) { return (static_cast<unsigned char>(c) & 0xC0U) == 0x80U; }
inline bool is_surrogate(char32_t c) { return c >= 0xD800 && c < 0xE000; }

/// What moves a terminal's cursor, ends a line, reverses the text around it, or is barred from XML.
inline bool is_control(char32_t c) {
  return c < 0x20 || (c >= 0x7F && c <= 0x9F) || (c >= 0x2028 && c <= 0x202E) ||
         (c >= 0x2066 && c <= 0x2069) || c == 0xFFFE || c == 0xFFFF;
}

struct Character {
  std::string_view bytes;
  /// Empty for a byte that is not UTF-8.
  std::optional<char32_t> code;
};

/// `text` is not empty.
inline Character first_character(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  if (length == 0) return {text.substr(0, 1), lead};
  const Character stray{text.substr(0, 1), std::nullopt};
  if (length == 1 || length > 4 || length > text.size()) return stray;
  char32_t code = lead & (0x7FU >> length);
  for (const char byte : text.substr(1, length - 1)) {
    if (!is_tail(byte)) return stray;
    code = code << 6U | (static_cast<unsigned char>(byte) & 0x3FU);
  }
  constexpr std::array<char32_t, 3> kLeastOfLength{0x80, 0x800, 0x10000};
  if (code < kLeastOfLength.at(length - 2) || code > 0x10FFFF || is_surrogate(code)) return stray;
  return {text.substr(0, length), code};
}

}  // namespace multroot::utf8
