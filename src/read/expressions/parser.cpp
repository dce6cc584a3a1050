#include "read/expressions/parser.hpp"

#include <string>
#include <utility>

#include "read/expressions/ambiguity.hpp"
#include "read/expressions/exponent.hpp"
#include "read/numbers/cell.hpp"
#include "read/numbers/irrational.hpp"
#include "read/text/limits.hpp"

namespace multroot::reading {
namespace {

/// White space, and MATLAB's "..." at a line's end. Returns whether a line ended without one.
bool skip_gap(Cursor& cursor) {
  const bool broken = contains(cursor.take_while(is_space), "\n");
  if (Cursor ahead = cursor; !broken && ahead.eat("...") && trim(ahead.line()).empty()) {
    cursor = ahead;
    cursor.skip_space();
  }
  return broken;
}

/// Passes the signs of a term, as in "+ -1", and returns whether they negate it.
bool read_signs(Cursor& cursor) {
  bool negative = false;
  for (int signs = 0; signs < 2 && is_sign(cursor.peek()); ++signs) {
    negative = negative != (cursor.take(1) == "-");
    skip_gap(cursor);
  }
  return negative;
}

bool starts_operand(Cursor cursor) {
  return is_any(cursor.peek(), "([{") || scan_name(cursor).meaning != Meaning::none;
}

bool continues_number(const Cursor& cursor, char point) {
  return cursor.peek() == point && is_digit(cursor.peek(1));
}

Fraction constant(Coefficient value) { return {{std::move(value)}}; }

/// A line that starts with a minus may go on with the sum, or be the next polynomial of a batch. It is
/// taken to go on if it brings only new powers.
void join_line(Sum& above, Sum& line, std::string_view where) {
  if (!above.empty() && above.overlaps(line)) {
    fail(where,
         "this line may go on with the sum or be another polynomial: put the sign at the end of the"
         " line above, or read it as a batch");
  }
  above.add(line.take());
}

}  // namespace

Fraction ExpressionParser::read(Cursor& cursor) {
  cursor_ = cursor;
  Fraction value = read_sum();
  at(cursor);
  cursor = cursor_;
  return value;
}

Arithmetic& ExpressionParser::at(const Cursor& place) {
  arithmetic_->locate(place.rest());
  return *arithmetic_;
}

Fraction ExpressionParser::read_sum() {
  check_nesting(cursor_.rest(), ++depth_);
  Sum above(*arithmetic_);
  Sum line(*arithmetic_);
  std::string_view line_start;
  ConstantTerms constants;
  skip_gap(cursor_);
  const Cursor first = cursor_;
  for (Cursor ahead = cursor_;;) {
    cursor_ = ahead;
    Fraction term = read_term();
    constants.take(ahead.since(first), cursor_.since(ahead), variable_.text());
    at(ahead);
    line.add(std::move(term));
    ahead = cursor_;
    const bool broken = skip_gap(ahead);
    if (!is_sign(ahead.peek())) break;
    if (broken && depth_ == 1 && ahead.peek() == '-') {
      join_line(above, line, std::exchange(line_start, ahead.rest()));
    }
  }
  if (!variable_.raised() && !variable_.text().empty()) constants.check();
  --depth_;
  if (above.empty()) return line.take();
  join_line(above, line, line_start);
  return above.take();
}

Fraction ExpressionParser::read_term() {
  check_cells(cursor_.rest(), ++items_);
  const Cursor start = cursor_;
  const bool negative = read_signs(cursor_);
  Fraction value = read_power(false);
  if (negative) value.top.scale = negated(value.top.scale);
  for (Juxtaposition last{cursor_.since(start)};;) {
    Cursor ahead = cursor_;
    skip_gap(ahead);
    const bool times = ahead.eat('*') || ahead.eat(".*");
    const bool over = !times && (ahead.eat("//") || ahead.eat('/') || ahead.eat("./"));
    if (times || over) {
      skip_gap(ahead);
    } else if (ahead = cursor_, ahead.skip_blanks(); !starts_operand(ahead)) {
      return value;
    }
    cursor_ = ahead;
    Fraction operand = read_signed_power(over);
    if (!times && !over) check_juxtaposition(last, cursor_.since(ahead));
    last = {cursor_.since(ahead), over, is_constant(value)};
    if (over) {
      divide(value, std::move(operand), at(ahead));
    } else {
      multiply(value, std::move(operand), at(ahead));
    }
  }
}

/// Also after an operator, as in 2*-3, a minus may stand directly before its operand.
Fraction ExpressionParser::read_signed_power(bool divisor) {
  const bool negative = cursor_.eat('-');
  Fraction value = read_power(divisor);
  if (negative) value.top.scale = negated(value.top.scale);
  return value;
}

Fraction ExpressionParser::read_power(bool divisor) {
  const Cursor start = cursor_;
  check_cells(start.rest(), ++items_);
  Fraction value = read_operand(divisor);
  if (!starts_power(cursor_)) return value;
  cursor_.skip_blanks();
  const Cursor mark = cursor_;
  const Fraction exponent = read_exponent();
  if (starts_power(cursor_)) {
    fail(start.rest(), "a^b^c is (a^b)^c in MATLAB and a^(b^c) elsewhere; add brackets");
  }
  raise(value, exponent, at(mark));
  return value;
}

/// ^2, **2, .^2, ^-1, ^0.5, ^(1/2), ^{-1} or superscripts.
Fraction ExpressionParser::read_exponent() {
  const Cursor mark = cursor_;
  if (!cursor_.eat('^') && !cursor_.eat("**") && !cursor_.eat(".^")) {
    const bool negative = cursor_.eat("⁻");
    const std::string digits = cursor_.superscripts();
    if (digits.empty()) cursor_.expected("a power");
    return constant({negative ? negated(make_integer(digits)) : make_integer(digits)});
  }
  cursor_.skip_space();
  const bool negative = cursor_.eat('-');
  Fraction value;
  if (is_any(cursor_.peek(), "({")) {
    value = read_brackets();
  } else {
    // Plain digits only: in x^2e3 or x^2.*y, nothing more belongs to the power.
    const Cursor start = cursor_;
    cursor_.digits();
    if (continues_number(cursor_, point_) && point_ == '.') cursor_.take(1), cursor_.digits();
    Cursor digits(cursor_.since(start));
    if (!scan_unsigned(digits, value.top.scale.re, kPlainNumber)) reject_exponent(mark.rest());
  }
  if (negative) value.top.scale = negated(value.top.scale);
  return value;
}

Fraction ExpressionParser::read_operand(bool divisor) {
  if (is_any(cursor_.peek(), "([{")) return read_brackets();
  if (Numeral number; read_number(number, divisor)) return constant({number});
  return read_named();
}

/// 1.5*10^3 is one number with its spelling, unless an operator beside it binds one of its parts.
bool ExpressionParser::read_number(Numeral& number, bool divisor) {
  Spelling spelling = kPlainNumber;
  spelling.point = point_;
  spelling.times_ten = !divisor;
  const Cursor start = cursor_;
  if (!scan_unsigned(cursor_, number, spelling)) return false;
  if (!starts_power(cursor_) && !continues_number(cursor_, point_)) return true;
  spelling.times_ten = false;
  return scan_unsigned(cursor_ = start, number, spelling);
}

Fraction ExpressionParser::read_brackets() {
  const Cursor start = cursor_;
  const char closer = closer_of(cursor_.take(1).front());
  Fraction value = read_sum();
  cursor_.require(closer);
  if (is_digit(cursor_.peek()) && closer == ')') {
    cursor_.digits();
    fail(start.rest(),
         quote(cursor_.since(start)) + " may be a product or may have lost a '^'; write '*' or '^'");
  }
  return value;
}

Fraction ExpressionParser::read_named() {
  const Cursor start = cursor_;
  // In 2ix, the unit and the variable run together.
  Cursor ahead = cursor_;
  const bool joined = !variable_.text().empty() && ahead.eat_any("ij") && ahead.name() == variable_.text();
  const Name name = joined ? Name{Meaning::imaginary_unit, cursor_.take(1)} : scan_name(cursor_);
  switch (name.meaning) {
    case Meaning::pi:
      return constant(pi(at(start)));
    case Meaning::square_root:
      return read_root();
    case Meaning::latex_fraction: {
      Fraction value = read_argument();
      Fraction divisor = read_argument();
      divide(value, std::move(divisor), at(start));
      return value;
    }
    case Meaning::type:
      if (const Cell cell = scan_cell(cursor_ = start); cell.shape != Shape::none)
        return constant(cell.value);
      break;
    case Meaning::imaginary_unit:
    case Meaning::other:
      return variable_.take(name, cursor_) ? Fraction{{one(), 1}} : constant({{}, one().re});
    case Meaning::none:
      break;
  }
  start.expected("a number or the variable");
}

/// What follows sqrt, √ or \sqrt: (2), [2], 2, or LaTeX's {2} and [3]{2}.
Fraction ExpressionParser::read_root() {
  cursor_.skip_blanks();
  const Cursor start = cursor_;
  Fraction exponent;
  Fraction index = constant({make_integer("2")});
  Fraction value;
  if (Numeral number; read_number(number, true)) {
    value = constant({number});
  } else {
    value = read_argument();
  }
  if (start.peek() == '[' && cursor_.peek() == '{') index = std::exchange(value, read_brackets());
  divide(exponent, std::move(index), at(start));
  raise(value, exponent, at(start));
  return value;
}

/// An argument of LaTeX: a group, or one digit as in \frac12.
Fraction ExpressionParser::read_argument() {
  cursor_.skip_space();
  if (is_digit(cursor_.peek())) return constant({make_integer(cursor_.take(1))});
  if (!is_any(cursor_.peek(), "([{")) cursor_.expected("an opening bracket");
  return read_brackets();
}

}  // namespace multroot::reading
