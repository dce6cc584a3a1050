#include "read/numbers/cell.hpp"

#include <string>

#include "read/numbers/numeral.hpp"

namespace multroot::reading {
namespace {

bool scan_unit(Cursor& cursor) {
  Cursor ahead = cursor;
  if (!is_imaginary_unit(ahead.take_while([](char c) { return is_alpha(c); }))) return false;
  cursor = ahead;
  return true;
}

/// The type that source code gives a literal: R's 1L, C's 1.0f, Fortran's 1.0_dp.
void skip_type_suffix(Cursor& cursor, const Numeral& numeral) {
  if (!is_decimal(numeral)) {
    cursor.eat('L');
  } else if (cursor.peek() == '_' && is_alpha(cursor.peek(1))) {
    cursor.take(1);
    cursor.name();
  } else if (!cursor.eat("_8")) {
    cursor.eat('f');
  }
}

[[noreturn]] void reject_fraction_with_unit(std::string_view text) {
  fail(text, quote(text) +
                 " has the imaginary unit under the bar in Python and MATLAB, and beside it by hand;"
                 " add brackets, or a '*' before the unit");
}

/// A real or an imaginary number after its sign, put in its part of `value`.
Shape scan_part(Cursor& cursor, bool negative, Coefficient& value, Spelling spelling) {
  Numeral numeral;
  bool imaginary = true;
  if (const Cursor start = cursor; scan_unsigned(cursor, numeral, spelling)) {
    Cursor ahead = cursor;
    const bool times = ahead.eat('*');
    imaginary = scan_unit(ahead);
    if (imaginary && !times && contains(cursor.since(start), "/"))
      reject_fraction_with_unit(ahead.since(start));
    if (imaginary) {
      cursor = ahead;
    } else {
      skip_type_suffix(cursor, numeral);
    }
  } else {
    numeral = make_integer("1");
    if (!scan_unit(cursor) || (cursor.eat('*') && !scan_unsigned(cursor, numeral, spelling)))
      return Shape::none;
  }
  (imaginary ? value.im : value.re) = negative ? negated(numeral) : numeral;
  return imaginary ? Shape::imaginary : Shape::real;
}

/// One part or both. As in MATLAB, a sign with a space before it and none after starts a new number.
Shape scan_parts(Cursor& cursor, Coefficient& value, Spelling spelling) {
  bool negative = cursor.peek() == '-';
  cursor.eat_any("+-");
  const Shape first = scan_part(cursor, negative, value, spelling);
  Cursor ahead = cursor;
  const bool space_before = ahead.skip_blanks();
  negative = ahead.peek() == '-';
  if (first == Shape::none || !ahead.eat_any("+-")) return first;
  if (!ahead.skip_blanks() && space_before && !spelling.alone) return first;

  Coefficient both = value;
  const Shape second = scan_part(ahead, negative, both, spelling);
  if (second == Shape::none || second == first) return first;
  cursor = ahead;
  value = both;
  return Shape::complex;
}

/// One number, perhaps in quotes, with nothing else in its cell.
Shape scan_alone(Cursor& cursor, Coefficient& value, char point) {
  cursor.skip_blanks();
  const char mark = cursor.peek();
  const bool quoted = cursor.eat_any("\"'");
  const Shape shape = scan_parts(cursor, value, {point, true});
  if (quoted && !cursor.eat(mark)) return Shape::none;
  cursor.skip_blanks();
  return shape;
}

/// (1+2j), (1,2) and, after a type's name, (1.5). A bare (1.5) is an accountant's minus, or is not.
Shape scan_bracketed(Cursor& cursor, Coefficient& value, std::string_view type) {
  Shape shape = cursor.eat('(') ? scan_alone(cursor, value, '.') : Shape::none;
  if (shape == Shape::real && cursor.eat(',')) {
    cursor.skip_space();
    if (is_one_of(type, {"fraction", "rational"})) {
      const std::string_view divisor = cursor.digits();
      if (divisor.empty() || is_decimal(value.re)) return Shape::none;
      value.re = divide_by_digits(value.re, divisor);
    } else {
      Coefficient second;
      const bool pair = type.empty() || lower(type.front()) == 'c';
      if (!pair || scan_alone(cursor, second, '.') != Shape::real) return Shape::none;
      value.im = second.re;
      shape = Shape::complex;
    }
  }
  return cursor.eat(')') && !(shape == Shape::real && type.empty()) ? shape : Shape::none;
}

Shape scan_unquoted(Cursor& cursor, Coefficient& value, Spelling spelling) {
  if (cursor.peek() == '(') return scan_bracketed(cursor, value, {});
  if (is_alpha(cursor.peek())) {
    Cursor ahead = cursor;
    const std::string_view name = scan_qualified_name(ahead);
    if (name == "I" && ahead.peek() != '*') return Shape::none;  // as likely a mistyped 1
    if (is_type_name(name)) return scan_bracketed(cursor = ahead, value, name);
  }
  return scan_parts(cursor, value, spelling);
}

bool is_not_finite(std::string_view word) { return is_one_of(word, {"nan", "inf", "infinity", "∞"}); }

}  // namespace

Cell scan_cell(Cursor& cursor, Spelling spelling) {
  Cursor ahead = cursor;
  Cell cell;
  const char mark = ahead.peek();
  const bool quoted = ahead.eat_any("\"'");
  if (quoted) ahead.skip_blanks();
  spelling.alone = spelling.alone || quoted;
  cell.shape = scan_unquoted(ahead, cell.value, spelling);
  if (quoted) ahead.skip_blanks();
  if (quoted && !ahead.eat(mark)) cell.shape = Shape::none;
  if (cell.shape == Shape::none) ahead = cursor;
  cell.text = ahead.since(cursor);
  cursor = ahead;
  return cell;
}

bool is_number(std::string_view text) {
  Cursor cursor(text);
  return scan_cell(cursor).shape != Shape::none && cursor.done();
}

bool is_repeat_count(std::string_view text) {
  Cursor cursor(text);
  return !cursor.digits().empty() && cursor.eat('*') && is_number(cursor.rest()) &&
         !contains(cursor.rest(), "^");
}

bool is_imaginary_unit(std::string_view name) {
  return name.size() == 1 ? is_any(name.front(), "ijIJ") : name == "im";
}

bool is_placeholder(std::string_view word) {
  return is_not_finite(word) ||
         is_one_of(word, {"na", "n/a", "n.a.", "null", "none", "nil", "missing", "nothing", "undefined",
                          "indeterminate", "true", "false", "error", "err", "tbd"});
}

void reject_number(std::string_view text) {
  if (text.empty() || text == "\"\"") fail(text, "a cell is empty; write 0 for a coefficient that is zero");
  const std::string_view bare = text.substr(is_sign(text.front()) ? 1 : 0);
  if (is_not_finite(bare)) fail(text, quote(text) + " is not finite; every coefficient must be");
  if (text.starts_with("...") || contains(text, "…") || contains(text, "⋮") || text.starts_with("<<")) {
    fail(text, quote(text) + " stands for coefficients that were left out; print or save the whole list");
  }
  if (is_repeat_count(text)) {
    fail(text,
         quote(text) +
             " may be a product or Fortran's count of repeats; for a product, put the list in brackets");
  }
  if (bare.empty()) fail(text, "the sign " + quote(text) + " stands apart from any number");
  if (contains(text, ".") && is_number(text)) {
    fail(text, quote(text) + " has a point, where other numbers have a decimal comma");
  }
  const bool grouped = is_digit(bare.back()) && contains(bare, ",") && contains(bare, ".");
  fail(text, quote(text) + " is not a number" + (grouped ? "; write it without thousands separators" : ""));
}

const Numeral& real_value_of(const Cell& cell) {
  const Coefficient& value = value_of(cell);
  if (cell.shape != Shape::real)
    fail(cell.text, quote(cell.text) + " is complex, and a real number belongs here");
  return value.re;
}

std::string_view scan_qualified_name(Cursor& cursor) {
  std::string_view name = cursor.name();
  while (!name.empty() && is_alpha(cursor.peek(1)) && cursor.eat('.')) name = cursor.name();
  return name;
}

bool is_type_name(std::string_view name) {
  while (!name.empty() && is_digit(name.back())) name.remove_suffix(1);
  return is_one_of(name, {"float", "double", "longdouble", "single", "int", "integer", "complex", "complexf",
                          "cmplx", "bigfloat", "bigint", "decimal", "mpf", "fraction", "rational"});
}

}  // namespace multroot::reading
