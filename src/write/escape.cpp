#include "write/escape.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>

#include "support/utf8.hpp"

namespace multroot::writer {
namespace {

using utf8::Character;
using utf8::is_control;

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
    const Character next = utf8::first_character(text.substr(run));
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
  return fmt::format("\\u{:04x}", std::uint32_t{c.code.value_or(0)});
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
    return fmt::format("\\u{:04x}", std::uint32_t{c.code.value_or(utf8::kReplacement)});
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
    return c.code && !is_control(*c.code) ? fmt::format("&#{};", std::uint32_t{*c.code}) : visible(c);
  });
  return out;
}

}  // namespace multroot::writer
