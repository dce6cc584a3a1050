#include "read/text/cursor.hpp"

#include <array>
#include <cstdint>

#include "read/text/decode.hpp"
#include "read/text/limits.hpp"

namespace multroot::reading {
namespace {

/// Enough of the user's text to find it by.
constexpr int kQuotedCharacters = 32;

constexpr std::array<std::string_view, 10> kSuperscripts{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};

/// Generous: all but the blocks of punctuation, superscripts and symbols.
bool is_letter(char32_t c) {
  if (c < 0x80) return is_alpha(static_cast<char>(c));
  const bool symbol = c < 0xC0 || c == U'×' || c == U'÷' || (c >= 0x2000 && c < 0x3040);
  return c == U'µ' || (!symbol && c != kReplacement);
}

}  // namespace

void fail(std::string_view where, const std::string& cause) { throw Failure(where.data(), cause); }

std::string quote(std::string_view text) {
  std::string quoted = "'";
  for (int shown = 0; !text.empty() && shown < kQuotedCharacters; ++shown) {
    const char32_t c = take_character(text);
    append_utf8(quoted, utf8::is_control(c) ? U'?' : c);
  }
  return quoted + (text.empty() ? "'" : "...'");
}

bool is_one_of(std::string_view text, std::initializer_list<std::string_view> words) {
  return std::any_of(words.begin(), words.end(), [&](std::string_view word) {
    return std::equal(text.begin(), text.end(), word.begin(), word.end(),
                      [](char a, char b) { return lower(a) == b; });
  });
}

std::string_view trim(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

void Cursor::take_character() { reading::take_character(rest_); }

std::string_view Cursor::name() {
  const Cursor start = *this;
  for (std::string_view ahead = rest_; !ahead.empty(); rest_ = ahead) {
    const bool inner =
        ahead.data() != start.rest_.data() && (is_digit(ahead.front()) || ahead.front() == '_');
    if (!is_letter(reading::take_character(ahead)) && !inner) break;
    if (since(start).size() >= kMaxName)
      fail(start.rest_, quote(start.rest_) + " is neither a number nor a word");
  }
  return since(start);
}

std::string Cursor::superscripts() {
  std::string digits;
  while (!is_ascii(peek()) && digits.size() < kMaxName) {
    const auto* const found = std::find_if(kSuperscripts.begin(), kSuperscripts.end(),
                                           [&](std::string_view digit) { return eat(digit); });
    if (found == kSuperscripts.end()) break;
    digits += static_cast<char>('0' + (found - kSuperscripts.begin()));
  }
  return digits;
}

void Cursor::expected(const std::string& what) const {
  const std::string_view found = trim(Cursor(rest_).line());
  const std::string end = trim(rest_).empty() ? "the end of the text" : "the end of the line";
  throw SyntaxFailure(rest_.data(), "expected " + what + ", found " + (found.empty() ? end : quote(found)));
}

void Cursor::require(char c) {
  skip_space();
  if (!eat(c)) expected(quote({&c, 1}));
}

std::string_view scan_argument(Cursor& cursor, std::string_view stops, bool commas) {
  const Cursor start = cursor;
  for (int depth = 0; !cursor.done(); cursor.take(1)) {
    const char c = cursor.peek();
    if (depth == 0 && (is_any(c, ")]}") || is_any(c, stops) || (commas && c == ','))) break;
    if (is_any(c, "([{")) check_nesting(cursor.rest(), ++depth);
    if (is_any(c, ")]}")) --depth;
  }
  return trim(cursor.since(start));
}

int small_integer(std::string_view digits) {
  std::int64_t value = 0;
  for (const char c : digits) value = std::min<std::int64_t>(10 * value + (c - '0'), 1'000'000'000);
  return static_cast<int>(value);
}

}  // namespace multroot::reading
