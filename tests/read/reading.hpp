// What the tests of the readers share: text in, coefficients or a message out.
#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <string>
#include <string_view>
#include <vector>

#include "poly/written.hpp"
#include "read/records.hpp"

namespace multroot::testing_read {

/// A source that gives `text` in pieces of at most `piece` bytes.
inline ByteSource source_of(std::string_view text, std::size_t piece = std::string_view::npos) {
  return [text, piece](std::span<char> room) mutable {
    const std::size_t size = text.copy(room.data(), std::min(piece, room.size()));
    text.remove_prefix(size);
    return size;
  };
}

inline std::vector<ParsedRecord> parse_all(ByteSource source, const ReadSettings& settings = {}) {
  std::vector<ParsedRecord> parsed;
  RecordStream stream(std::move(source), settings);
  while (const auto record = stream.next()) parsed.push_back(parse(*record, settings));
  return parsed;
}

inline std::string show(const Numeral& numeral) {
  std::array<char, 32> text{};
  return {text.data(), std::to_chars(text.begin(), text.end(), in_units(numeral.value).hi).ptr};
}

/// The coefficients from the highest power down, as in "1 -0.5 2+3i".
inline std::string show(const Polynomial& polynomial) {
  std::string text;
  for (const Coefficient& c : PolynomialAccess::written(polynomial).coefficients) {
    text += (text.empty() ? "" : " ") + show(c.re);
    if (!is_zero(c.im.value)) text += (c.im.value.mantissa.hi > 0 ? "+" : "") + show(c.im) + "i";
  }
  return text;
}

/// The polynomial, or two with " / " between them; or the message.
inline std::string show(const ParsedRecord& parsed) {
  if (!parsed.polynomial) return parsed.error;
  return show(*parsed.polynomial) + (parsed.denominator ? " / " + show(*parsed.denominator) : "");
}

/// Each record as `show` has it, after its id if it has one, with " | " between records.
inline std::string show(const std::vector<ParsedRecord>& records) {
  std::string text;
  for (const ParsedRecord& parsed : records) {
    if (!text.empty()) text += " | ";
    if (parsed.id.kind == RecordId::Kind::number) text += "#" + parsed.id.text + " ";
    if (parsed.id.kind == RecordId::Kind::string) text += "'" + parsed.id.text + "' ";
    text += show(parsed);
  }
  return text;
}

inline std::string reading_of(std::string_view text, const ReadSettings& settings = {}) {
  return show(parse_all(source_of(text), settings));
}

inline WrittenPolynomial written_of(std::string_view text) {
  return PolynomialAccess::written(read_polynomial(text));
}

/// For EXPECT_PRED2: `text` is refused with a message that has `cause` in it.
inline bool is_refused_with(const std::string& reading, std::string_view cause) {
  return reading.starts_with("line ") && reading.find(cause) != std::string::npos;
}

}  // namespace multroot::testing_read
