// A place in UTF-8 text, and the way that every reader reports a fault there.
#pragma once

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <stdexcept>
#include <string>
#include <string_view>

namespace multroot::reading {

/// `at` points into the text being read; whoever owns that text turns it into a line and a column.
class Failure : public std::runtime_error {
 public:
  Failure(const char* at, const std::string& cause) : std::runtime_error(cause), at_(at) {}
  [[nodiscard]] const char* at() const { return at_; }

 private:
  const char* at_;
};

/// The text is not of the form that was expected, so it may be of another.
class SyntaxFailure : public Failure {
 public:
  using Failure::Failure;
};

[[noreturn]] void fail(std::string_view where, const std::string& cause);

/// The user's text for a message: in quotes, shortened, and with no control character.
std::string quote(std::string_view text);

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_alpha(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline bool is_sign(char c) { return c == '+' || c == '-'; }
inline bool is_space(char c) { return c == ' ' || c == '\t' || c == '\n'; }
inline bool is_ascii(char c) { return static_cast<unsigned char>(c) < 0x80U; }
inline bool is_any(char c, std::string_view set) { return std::find(set.begin(), set.end(), c) != set.end(); }
inline char lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}
inline bool contains_any(std::string_view text, std::string_view set) {
  return std::any_of(set.begin(), set.end(), [&](char c) { return text.find(c) != std::string_view::npos; });
}

/// Whether `text` is one of the lower-case `words`, in any letter case.
bool is_one_of(std::string_view text, std::initializer_list<std::string_view> words);

std::string_view trim(std::string_view text);

class Cursor {
 public:
  explicit Cursor(std::string_view text) : rest_(text) {}

  [[nodiscard]] bool done() const { return rest_.empty(); }
  [[nodiscard]] std::string_view rest() const { return rest_; }
  /// A character ahead, or NUL past the end.
  [[nodiscard]] char peek(std::size_t ahead = 0) const { return ahead < rest_.size() ? rest_[ahead] : '\0'; }
  /// The text from an earlier place up to this one.
  [[nodiscard]] std::string_view since(const Cursor& start) const {
    return start.rest_.substr(0, start.rest_.size() - rest_.size());
  }

  std::string_view take(std::size_t size) {
    const std::string_view taken = rest_.substr(0, size);
    rest_.remove_prefix(taken.size());
    return taken;
  }
  template <class Test>
  std::string_view take_while(Test test) {
    std::size_t size = 0;
    while (size < rest_.size() && test(rest_[size])) ++size;
    return take(size);
  }
  /// All the bytes of one character.
  void take_character();
  bool eat(char c) { return !done() && rest_.front() == c && !take(1).empty(); }
  bool eat(std::string_view text) { return rest_.starts_with(text) && !take(text.size()).empty(); }
  bool eat_any(std::string_view set) { return is_any(peek(), set) && !take(1).empty(); }

  /// Spaces only: a tab or a line end may be a separator. Returns whether there were any.
  bool skip_blanks() {
    return !take_while([](char c) { return c == ' '; }).empty();
  }
  bool skip_space() {
    return !take_while([](char c) { return is_space(c); }).empty();
  }
  std::string_view digits() {
    return take_while([](char c) { return is_digit(c); });
  }
  /// The rest of this line; its end is passed too.
  std::string_view line() {
    const std::string_view taken = take(rest_.find('\n'));
    eat('\n');
    return taken;
  }
  /// A letter of any script, then letters, digits and underscores. Empty if there is none.
  std::string_view name();
  /// A run of superscript digits, as plain ones.
  std::string superscripts();

  /// Fails with "expected WHAT, found ...".
  [[noreturn]] void expected(const std::string& what) const;
  /// Skips white space, then passes `c` or fails.
  void require(char c);

 private:
  std::string_view rest_;
};

/// The bracket that closes this one.
inline char closer_of(char opener) { return opener == '(' ? ')' : static_cast<char>(opener + (']' - '[')); }

/// Passes one argument or item, and returns it trimmed. It ends at a closing bracket that is not its own
/// or, outside its brackets, at one of `stops` or (if `commas`) at a comma.
std::string_view scan_argument(Cursor& cursor, std::string_view stops = {}, bool commas = true);

/// The value of a run of digits, which stops growing at a billion.
int small_integer(std::string_view digits);

}  // namespace multroot::reading
