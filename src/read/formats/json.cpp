// nlohmann-json is not used: its parser rejects 1e400, which is a fair coefficient
// here, and the NaN that Python may write under a key we ignore.
#include "read/formats/json.hpp"

#include <charconv>
#include <exception>
#include <utility>

#include "read/formats/brackets.hpp"
#include "read/text/clean.hpp"
#include "read/text/decode.hpp"
#include "read/text/limits.hpp"

namespace multroot::reading {
namespace {

/// Passes a string and returns what is between its quotes, still escaped.
std::string_view scan_string(Cursor& cursor) {
  const Cursor start = cursor;
  if (!cursor.eat('"')) cursor.expected("a key in double quotes");
  const Cursor inside = cursor;
  while (cursor.take_while([](char c) { return c != '"' && c != '\\' && c != '\n'; }), cursor.eat('\\')) {
    cursor.take(1);
  }
  const std::string_view text = cursor.since(inside);
  if (!cursor.eat('"')) fail(start.rest(), "this string is never closed");
  return text;
}

char32_t scan_escape(Cursor& cursor) {
  constexpr std::string_view kLetters = "\"\\/bfnrt";
  constexpr std::string_view kMeanings = "\"\\/\b\f\n\r\t";
  const Cursor start = cursor;
  const std::size_t index = kLetters.find(cursor.peek());
  if (cursor.take(1) != "u" && index != std::string_view::npos)
    return static_cast<char32_t>(kMeanings[index]);
  const std::string_view hex = cursor.take(4);
  unsigned unit = 0;
  const char* const end = std::from_chars(hex.data(), hex.data() + hex.size(), unit, 16).ptr;
  if (start.peek() != 'u' || end - hex.data() != 4) start.expected("a JSON escape after the backslash");
  return unit;
}

/// A number, true, false or null; unchecked, since only an id is used.
std::string_view scan_word(Cursor& cursor) {
  const auto word = cursor.take_while([](char c) { return is_digit(c) || is_alpha(c) || is_any(c, ".+-"); });
  if (word.empty()) cursor.expected("a JSON value");
  return word;
}

/// Calls `member` for each member of an object or an array, whose opening has been passed.
template <class Member>
void for_each_member(Cursor& cursor, char closer, Member member) {
  for (cursor.skip_space(); !cursor.eat(closer); cursor.skip_space()) {
    member();
    cursor.skip_space();
    if (!cursor.eat(',') && cursor.peek() != closer) cursor.expected("',' or " + quote({&closer, 1}));
  }
}

void pass_colon(Cursor& cursor) {
  cursor.require(':');
  cursor.skip_space();
}

void skip_value(Cursor& cursor, int depth) {
  check_nesting(cursor.rest(), depth);
  if (cursor.peek() == '"') {
    scan_string(cursor);
  } else if (cursor.eat('[')) {
    for_each_member(cursor, ']', [&] { skip_value(cursor, depth + 1); });
  } else if (cursor.eat('{')) {
    for_each_member(cursor, '}', [&] {
      scan_string(cursor);
      pass_colon(cursor);
      skip_value(cursor, depth + 1);
    });
  } else {
    scan_word(cursor);
  }
}

bool is_json_number(std::string_view text) {
  Cursor cursor(text);
  cursor.eat('-');
  if (!cursor.eat('0') && cursor.digits().empty()) return false;
  if (cursor.eat('.') && cursor.digits().empty()) return false;
  if (!cursor.eat_any("eE")) return cursor.done();
  cursor.eat_any("+-");
  return !cursor.digits().empty() && cursor.done();
}

/// An id of another type than string or number is kept as its text.
RecordId read_id(Cursor& cursor) {
  if (cursor.peek() == '"') return {RecordId::Kind::string, read_json_string(cursor)};
  const Cursor start = cursor;
  skip_value(cursor, 1);
  const std::string_view text = cursor.since(start);
  if (text == "null") return {};
  return {is_json_number(text) ? RecordId::Kind::number : RecordId::Kind::string, plain(text)};
}

/// The array under one key. A fault in it waits until the object has been passed, since an id may
/// follow, and the array may turn out not to be needed.
class ListMember {
 public:
  [[nodiscard]] bool given() const { return list_ || fault_; }

  void read(Cursor& cursor, std::string_view key, Context& context) {
    const Cursor start = cursor;
    try {
      if (given()) fail(key, std::string(key) + " is given twice");
      if (cursor.peek() != '[') cursor.expected("an array of coefficients");
      list_ = ordered(read_brackets(cursor, Layout::automatic, Nested::pairs, context),
                      context.settings.ascending);
    } catch (const Failure&) {
      fault_ = std::current_exception();
      skip_bad_value(cursor = start);
    }
  }

  WrittenPolynomial take() {
    if (fault_) std::rethrow_exception(fault_);
    return {std::move(list_).value_or(Coefficients{})};
  }

 private:
  /// If the value is not even JSON, the first fault says so best.
  void skip_bad_value(Cursor& cursor) const {
    try {
      skip_value(cursor, 1);
    } catch (const Failure&) {
      std::rethrow_exception(fault_);
    }
  }

  std::optional<Coefficients> list_;
  std::exception_ptr fault_;
};

}  // namespace

std::string read_json_string(Cursor& cursor) {
  std::string value;
  char32_t high = 0;
  for (std::string_view text = scan_string(cursor); !text.empty();) {
    if (Cursor escape(text); escape.eat('\\')) {
      append_utf16(value, scan_escape(escape), high);
      text = escape.rest();
    } else {
      if (std::exchange(high, 0) != 0) append_utf8(value, kReplacement);
      append_utf8(value, take_character(text));
    }
  }
  if (high != 0) append_utf8(value, kReplacement);
  return value;
}

bool starts_json_object(std::string_view text) {
  Cursor cursor(text);
  cursor.skip_space();
  if (!cursor.eat('{')) return false;
  cursor.skip_space();
  return cursor.peek() == '"';
}

Content read_json_object(std::string_view text, Context& context) {
  Cursor cursor(text);
  cursor.require('{');
  ListMember coefficients;
  ListMember numerator;
  ListMember denominator;
  for_each_member(cursor, '}', [&] {
    const Cursor at_key = cursor;
    const std::string key = read_json_string(cursor);
    const std::string_view written_key = cursor.since(at_key);
    pass_colon(cursor);
    if (key == "id") {
      context.id = read_id(cursor);
    } else if (key == "coefficients") {
      coefficients.read(cursor, written_key, context);
    } else if (key == "numerator" || key == "denominator") {
      (key == "numerator" ? numerator : denominator).read(cursor, written_key, context);
    } else {
      skip_value(cursor, 1);
    }
  });
  cursor.eat(',');
  if (!trim(clean(cursor.rest())).empty()) cursor.skip_space(), cursor.expected("nothing after the object");
  if (coefficients.given()) return {coefficients.take()};
  if (numerator.given() && denominator.given()) return {numerator.take(), denominator.take()};
  fail(text, R"(the object has no key "coefficients", nor both "numerator" and "denominator")");
}

}  // namespace multroot::reading
