#include "read/text/clean.hpp"

#include "read/text/cursor.hpp"
#include "read/text/decode.hpp"

namespace multroot::reading {
namespace {

bool is_among(char32_t c, std::u32string_view set) { return set.find(c) != std::u32string_view::npos; }

/// Whether a special space between `before` and `after` may be grouping thousands, as in French.
bool groups_digits(std::string_view before, std::string_view after) {
  return !before.empty() && is_digit(before.back()) && Cursor(after).digits().size() == 3;
}

char32_t plain_character(char32_t c) {
  if (c < U'‐' && c != U'·' && c != U'×') return c;
  if (c >= U'！' && c <= U'～') return c - U'！' + U'!';
  if (is_among(c, U"−–‐‑‒﹣")) return U'-';
  if (is_among(c, U"·⋅×∗∙")) return U'*';
  if (is_among(c, U"“”„")) return U'"';
  if (is_among(c, U"‘’")) return U'\'';
  return c;
}

bool is_special_space(char32_t c) {
  return (c >= 0x2000 && c <= 0x200A) || is_among(c, U"\u00A0\u202F\u205F\u3000");
}

/// What stands in a spreadsheet's cell (#DIV/0!, #N/A) or in a C library's output (1.#INF) in place
/// of a number. Taken for a comment, it would drop a coefficient.
bool is_error_value(Cursor after_hash) {
  const auto word = after_hash.take_while(
      [](char c) { return (c >= 'A' && c <= 'Z') || c == '/' || c == '0' || !is_ascii(c); });
  if (word.size() > 1 && is_any(after_hash.peek(), "!?")) return true;
  return is_one_of(word, {"n/a", "n/d", "n/b", "nv"});
}

/// The #### of a column too narrow for its number, as against a rule drawn in a comment: it fills a
/// cell of a row, or a line between two numbers.
bool is_overflow(std::string_view kept, Cursor at) {
  if (kept.empty() || at.take_while([](char c) { return c == '#'; }).size() < 3) return false;
  if (is_any(at.peek(), ",;\t")) return true;
  if (!at.done() && !at.eat('\n')) return false;
  if (is_any(kept.back(), ",;\t")) return true;
  at.eat_any("+-");
  return kept.size() > 1 && kept.back() == '\n' && is_digit(kept[kept.size() - 2]) && is_digit(at.peek());
}

bool starts_comment(char before, Cursor at) {
  if (at.eat('#')) return !is_error_value(at) && !(before == '.' && is_alpha(at.peek()));
  if (!is_space(before) && !is_any(before, ";,]")) return false;
  if (at.eat('%')) {
    if (!at.digits().empty()) return !at.eat(" = ");    // PARI/GP numbers its results
    return before == '\n' || !trim(at.line()).empty();  // a lone sign after a number is per cent
  }
  if (at.eat("//")) {
    at.skip_blanks();
    // Neither Julia's 1 // 2 nor Mathematica's Out[1]//InputForm.
    return before == '\n' || (before != ']' && !is_digit(at.peek()));
  }
  return at.eat('!') || at.eat("\\\\") || (before == '\n' && at.eat("```"));
}

}  // namespace

std::string plain(std::string_view text) {
  std::string result;
  result.reserve(text.size());
  while (!text.empty()) {
    Cursor cursor(text);
    result += cursor.take_while([](char c) { return is_ascii(c); });
    text = cursor.rest();
    if (text.empty()) break;
    const char32_t c = take_character(text);
    append_utf8(result, is_special_space(c) && !groups_digits(result, text) ? U' ' : plain_character(c));
  }
  return result;
}

std::string clean(std::string_view text) {
  std::string result = plain(text);
  Cursor cursor(result);
  std::size_t size = 0;
  char before = '\n';  // stays so through a line's indentation
  while (!cursor.done()) {
    const char c = cursor.peek();
    if (c == '#' && is_overflow({result.data(), size}, cursor)) {
      for (; cursor.eat('#'); before = c) result[size++] = c;
      continue;
    }
    if (!is_digit(c) && is_any(c, "#%!/\\`") && starts_comment(before, cursor)) {
      cursor.take(cursor.rest().find('\n'));
      continue;
    }
    if (before != '\n' || !is_space(c)) before = c;
    result[size++] = c;
    cursor.take(1);
  }
  result.resize(size);
  return result;
}

bool is_empty_line(std::string_view line) {
  Cursor cursor(line);
  cursor.take_while([](char c) { return is_any(c, " \t,;"); });
  return cursor.done() || starts_comment('\n', cursor);
}

}  // namespace multroot::reading
