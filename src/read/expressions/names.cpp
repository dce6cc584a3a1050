#include "read/expressions/names.hpp"

#include <algorithm>
#include <string>

#include "read/numbers/cell.hpp"

namespace multroot::reading {
namespace {

void skip_module(Cursor& cursor) {
  Cursor ahead = cursor;
  const std::string_view module = ahead.take_while(is_alpha);
  if (ahead.eat('.') && is_alpha(ahead.peek()) &&
      is_one_of(module, {"np", "numpy", "math", "cmath", "sp", "sympy"})) {
    cursor = ahead;
  }
}

Meaning meaning_of(std::string_view name, const Cursor& after) {
  if (name.empty()) return Meaning::none;
  if (is_imaginary_unit(name)) return Meaning::imaginary_unit;
  if (is_one_of(name, {"pi"})) return Meaning::pi;
  if (is_one_of(name, {"sqrt"})) return Meaning::square_root;
  return after.peek() == '(' && is_type_name(name) ? Meaning::type : Meaning::other;
}

/// Whether text has a number with this letter for its exponent, as 2D+1 has.
bool has_exponent_letter(std::string_view text, char letter) {
  for (std::size_t i = 1; i + 1 < text.size(); ++i) {
    const std::size_t next = is_sign(text[i + 1]) ? i + 2 : i + 1;
    const bool after_number = is_digit(text[i - 1]) || text[i - 1] == '.';
    if (text[i] == letter && after_number && next < text.size() && is_digit(text[next])) return true;
  }
  return false;
}

/// Whether the bracket at the cursor holds this name, as in s(s + 1) and unlike sin(s).
bool bracket_holds(Cursor cursor, std::string_view name) {
  cursor.take(1);
  for (Cursor inside(scan_argument(cursor)); !inside.done();) {
    const std::string_view found = inside.name();
    if (found == name) return true;
    if (found.empty()) inside.take(1);
  }
  return false;
}

[[noreturn]] void reject_lost_power(std::string_view name) {
  fail(name, quote(name) + " may be a name, or may have lost a '^' before its power");
}

}  // namespace

Name scan_name(Cursor& cursor) {
  const Cursor start = cursor;
  if (cursor.eat("π")) return {Meaning::pi, cursor.since(start)};
  if (cursor.eat("√") || cursor.eat("\\sqrt")) return {Meaning::square_root, cursor.since(start)};
  if (cursor.eat("\\frac")) return {Meaning::latex_fraction, cursor.since(start)};
  skip_module(cursor);
  const std::string_view name = cursor.name();
  return {meaning_of(name, cursor), name};
}

bool starts_power(Cursor cursor) {
  cursor.skip_blanks();
  return cursor.eat('^') || cursor.eat("**") || cursor.eat(".^") || cursor.eat("⁻") ||
         !cursor.superscripts().empty();
}

std::string_view first_variable(std::string_view text) {
  for (Cursor cursor(text); !cursor.done();) {
    if (Numeral number; scan_unsigned(cursor, number, kPlainNumber)) continue;
    const auto [meaning, name] = scan_name(cursor);
    if (meaning == Meaning::other || (meaning == Meaning::imaginary_unit && starts_power(cursor)))
      return name;
    if (meaning == Meaning::none) cursor.take_character();
  }
  return {};
}

bool VariableName::take(const Name& name, Cursor after) {
  const bool raised = starts_power(after);
  if (name.text != text_) {
    if (name.meaning == Meaning::imaginary_unit && !(raised && text_.empty())) {
      imaginary_unit_ = name.text;
      return false;
    }
    if (is_placeholder(name.text)) reject_number(name.text);
    if (is_any(after.peek(), "([{") && !(text_.empty() && bracket_holds(after, name.text))) {
      fail(name.text, "the function " + quote(name.text) + " is not read; only sqrt is");
    }
    if (name.text == imaginary_unit_) {
      fail(name.text, quote(name.text) + " is both the imaginary unit and the variable");
    }
    if (!text_.empty()) reject_second(name.text);
    text_ = name.text;
  }
  raised_ = raised_ || raised;
  return true;
}

void VariableName::reject_second(std::string_view name) const {
  if (without_digits(name) == without_digits(text_)) reject_lost_power(is_digit(text_.back()) ? text_ : name);
  fail(name, quote(name) + " is a second variable beside " + quote(text_) + "; there must be only one");
}

void VariableName::check(std::string_view expression) const {
  if (text_.size() == 1 && is_any(text_[0], "eEdDf") && has_exponent_letter(expression, text_[0])) {
    fail(text_, quote(text_) + " is both the variable and the mark of an exponent; rename the variable");
  }
  if (raised_ || text_.empty()) return;
  if (is_digit(text_.back()) && !contains(text_, "_")) reject_lost_power(text_);
  if (is_one_of(text_, {"o", "l", "e", "oo"}) || (text_.size() > 1 && expression == text_)) {
    fail(text_, quote(text_) + " is not a number");
  }
}

}  // namespace multroot::reading
