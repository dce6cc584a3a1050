#include "write/escape.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <optional>

namespace multroot::writer {
namespace {

struct Character {
  std::string_view bytes;
  /// Empty for a byte that is not UTF-8.
  std::optional<std::uint32_t> code;
};

Character first_character(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  if (length == 0) return {text.substr(0, 1), lead};
  const Character stray{text.substr(0, 1), std::nullopt};
  if (length == 1 || length > std::min<std::size_t>(4, text.size())) return stray;
  std::uint32_t code = lead & (0x7FU >> length);
  for (const char byte : text.substr(1, length - 1)) {
    if ((byte & 0xC0) != 0x80) return stray;
    code = code << 6 | static_cast<std::uint32_t>(byte & 0x3F);
  }
  constexpr std::array<std::uint32_t, 3> kLeastOfLength{0x80, 0x800, 0x10000};
  const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
  if (code < kLeastOfLength.at(length - 2) || code > 0x10FFFF || surrogate) return stray;
  return {text.substr(0, length), code};
}

/// What moves a terminal's cursor, ends a line, reverses the text around it, or is barred from XML.
bool is_control(std::uint32_t c) {
  return c < 0x20 || (c >= 0x7F && c <= 0x9F) || (c >= 0x2028 && c <= 0x202E) ||
         (c >= 0x2066 && c <= 0x2069) || c == 0xFFFE || c == 0xFFFF;
}

/// Copies `text`, but hands controls, stray bytes and the ASCII characters in `special` to `escape`.
template <class Escape>
void append_escaped(std::string& out, std::string_view text, std::string_view special, Escape escape) {
  const auto plain = [&](char c) {
    return c >= ' ' && c <= '~' && std::ranges::find(special, c) == special.end();
  };
  while (true) {
    const auto run = static_cast<std::size_t>(std::ranges::find_if_not(text, plain) - text.begin());
    out += text.substr(0, run);
    if (run == text.size()) return;
    const Character next = first_character(text.substr(run));
    if (next.bytes.size() > 1 && next.code && !is_control(*next.code)) {
      out += next.bytes;
    } else {
      out += escape(next);
    }
    text.remove_prefix(run + next.bytes.size());
  }
}

std::string visible(const Character& c) {
  if (c.bytes == "\n") return "\\n";
  if (c.bytes == "\r") return "\\r";
  if (c.bytes == "\t") return "\\t";
  if (c.bytes.size() == 1) return fmt::format("\\x{:02x}", static_cast<unsigned char>(c.bytes[0]));
  return fmt::format("\\u{:04x}", c.code.value_or(0));
}

/// A lone "-", the name of standard input, is no formula.
bool starts_formula(std::string_view cell) {
  const std::size_t first = cell.find_first_not_of(' ');
  return first != std::string_view::npos && cell != "-" && cell.find_first_of("=+-@") == first;
}

}  // namespace

std::string printable(std::string_view text) {
  std::string out;
  append_escaped(out, text, "", visible);
  return out;
}

void append_json_string(std::string& out, std::string_view text) {
  out += '"';
  append_escaped(out, text, "\"\\", [](const Character& c) {
    if (c.bytes == "\"" || c.bytes == "\\") return fmt::format("\\{}", c.bytes);
    return fmt::format("\\u{:04x}", c.code.value_or(0xFFFD));
  });
  out += '"';
}

void append_csv_cell(std::string& out, std::string_view text) {
  const bool quoted = text.find_first_of(",;\"") != std::string_view::npos;
  if (quoted) out += '"';
  if (starts_formula(text)) out += '\'';
  append_escaped(out, text, "\"", [](const Character& c) { return c.bytes == "\"" ? "\"\"" : visible(c); });
  if (quoted) out += '"';
}

std::string xml_text(std::string_view text) {
  std::string out;
  append_escaped(out, text, "<>&\"", [](const Character& c) {
    return c.code && !is_control(*c.code) ? fmt::format("&#{};", *c.code) : visible(c);
  });
  return out;
}

}  // namespace multroot::writer
