#include "read/text/clean.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "read/text/cursor.hpp"
#include "read/text/decode.hpp"
#include "read/text/latex.hpp"
#include "read/text/limits.hpp"
#include "read/text/quotes.hpp"

namespace multroot::reading {
namespace {

constexpr std::string_view kMarks = "#%!/\\`";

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
  if (before == '\n' && at.peek() == '#' && is_any(at.peek(1), ",;") && is_alpha(at.peek(2))) {
    return false;  // the heading of a column of row numbers
  }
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

/// Copies text without its comments.
class CommentCutter {
 public:
  CommentCutter(std::string_view text, const std::function<bool(const CommentMark&)>& is_text)
      : cursor_(text), row_(text), is_text_(&is_text) {
    kept_.reserve(text.size());
  }

  std::string cut() && {
    while (!cursor_.done()) {
      const char c = cursor_.peek();
      if (c == '#' && is_overflow(kept_, cursor_)) {
        keep(cursor_.rest().find_first_not_of('#'));
      } else if (c == '"' && (is_space(before_) || is_any(before_, ",;"))) {
        keep_quoted();
      } else if (is_any(c, kMarks) && starts_comment(before_, cursor_) && !is_text()) {
        cursor_.take(cursor_.rest().find('\n'));
      } else {
        keep(1);
        if (c == '\n') start_row();
      }
    }
    return std::move(kept_);
  }

 private:
  void keep(std::size_t size) {
    kept_ += cursor_.take(size);
    if (before_ != '\n' || !is_space(kept_.back())) before_ = kept_.back();
  }

  void keep_quoted() {
    const std::size_t start = kept_.size();
    keep(std::max<std::size_t>(1, quoted_length(cursor_.rest())));
    std::ranges::replace(std::span(kept_).subspan(start), '\n', kQuotedBreak);
  }

  void start_row() {
    row_ = cursor_.rest();
    ++line_;
    marks_in_row_ = 0;
  }

  bool is_text() {
    constexpr int kMostQuestions = 8;  // each costs a scan of the row; a row with more marks is all text
    if (++marks_in_row_ > kMostQuestions) return true;
    const std::size_t offset = row_.size() - cursor_.rest().size();
    if (!*is_text_ || offset > kMaxQuotedBytes) return false;
    const std::string_view ahead = row_.substr(0, kMaxQuotedBytes);
    return (*is_text_)({ahead.substr(0, row_length(ahead, true).value_or(0)), offset, line_});
  }

  Cursor cursor_;
  std::string_view row_;
  const std::function<bool(const CommentMark&)>* is_text_;
  std::string kept_;
  std::ptrdiff_t line_ = 0;
  int marks_in_row_ = 0;
  /// The last character kept; a line end stays so through the next line's indentation.
  char before_ = '\n';
};

}  // namespace

std::string plain(std::string_view text) {
  std::string result;
  result.reserve(text.size());
  bool quoted = false;  // then a typographic quote must not end the cell
  while (!text.empty()) {
    Cursor cursor(text);
    const std::string_view ascii = cursor.take_while([](char c) { return is_ascii(c); });
    result += ascii;
    text = cursor.rest();
    if (text.empty()) break;
    for (const char c : ascii) quoted = c != '\n' && quoted != (c == '"');
    const char32_t c = take_character(text);
    const char32_t replacement =
        is_special_space(c) && !groups_digits(result, text) ? U' ' : plain_character(c);
    append_utf8(result, quoted && replacement == U'"' ? c : replacement);
  }
  return result;
}

std::string clean(std::string_view text, const std::function<bool(const CommentMark&)>& is_text) {
  std::string result = plain(text);
  blank_latex(result);
  if (!contains_any(result, kMarks) && !contains(result, "\"")) return result;
  return CommentCutter(result, is_text).cut();
}

void skip_empty_lines(Cursor& cursor) {
  const std::string_view rest = cursor.rest();
  const std::size_t content = std::min(rest.find_first_not_of(" \t\n,;"), rest.size());
  cursor.take(content == rest.size() ? content : rest.substr(0, content).rfind('\n') + 1);
}

bool is_empty_line(std::string_view line) {
  Cursor cursor(line);
  cursor.take_while([](char c) { return is_any(c, " \t,;"); });
  return cursor.done() || starts_comment('\n', cursor);
}

}  // namespace multroot::reading
