#include "read/formats/expression.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "read/expressions/ambiguity.hpp"
#include "read/expressions/constant.hpp"
#include "read/expressions/content.hpp"
#include "read/expressions/parser.hpp"
#include "read/formats/preamble.hpp"

namespace multroot::reading {
namespace {

/// Whether text that is not all numbers has two operands side by side, as no sum does. Then a stray
/// letter in it is a typing error and not a variable.
bool has_adjacent_operands(std::string_view text) {
  char last = '+';
  for (Cursor cursor(text); cursor.skip_space(), !cursor.done();) {
    const std::string_view token = cursor.take_while([](char c) { return !is_space(c); });
    if (token == "...") continue;
    const bool operand = is_digit(token.front()) || (token.front() == '.' && is_digit(Cursor(token).peek(1)));
    if (operand && !is_any(last, "+-*/^([{=,")) return true;
    last = token.back();
  }
  return false;
}

/// The text without what its round brackets hold, such as the comma of Eq(x, 1).
std::string outside_brackets(std::string_view text) {
  std::string outside;
  int depth = 0;
  for (const char c : text) {
    if (c == ')' && depth > 0) --depth;
    if (depth == 0) outside += c;
    if (c == '(') ++depth;
  }
  return outside;
}

/// Whether text that does not go on as a list at `line` is an expression.
bool reads_as_formula(std::string_view text, std::string_view line) {
  const std::string outside = outside_brackets(line);
  const bool listed = contains(outside, ", ") || contains(outside, ";");
  if (has_power(line) && !contains(line, "*^") && !listed) return true;
  return !contains_any(outside_brackets(text), ",;\"") && !has_adjacent_operands(text) && !has_prose(line);
}

/// left - right. Against a plain zero, the other side keeps its factors.
Fraction difference(Fraction left, Fraction right, Arithmetic& arithmetic) {
  const auto is_plain_zero = [](const Fraction& side) {
    return is_constant(side) && is_zero(side.top.scale);
  };
  if (is_plain_zero(right)) return left;
  if (is_plain_zero(left)) return right;
  right.top.scale = negated(right.top.scale);
  Sum sum(arithmetic);
  sum.add(std::move(left));
  sum.add(std::move(right));
  return sum.take();
}

bool pass_equals(Cursor& cursor) {
  Cursor ahead = cursor;
  ahead.skip_space();
  if (!ahead.eat("==") && !ahead.eat('=')) return false;
  cursor = ahead;
  return true;
}

/// The variable of text that is one expression and no more; or else nothing.
std::string_view variable_of(std::string_view text, Context& context) {
  ExpressionParser parser(context.arithmetic, decimal_mark(context));
  Cursor cursor(text);
  try {
    parser.read(cursor);
  } catch (const Failure&) {
    return {};
  }
  return cursor.done() ? parser.variable().text() : std::string_view();
}

}  // namespace

bool is_expression(std::string_view text) {
  if (text.ends_with(';')) text.remove_suffix(1);
  // The first numbers tell, so that a long list is not scanned twice.
  constexpr int kSample = 8;
  Cursor cursor(text);
  for (int cells = 0; cells < kSample; ++cells) {
    const Cursor start = cursor;
    const bool number = scan_cell(cursor).shape != Shape::none;
    if (number && (cursor.done() || is_any(cursor.peek(), ",;"))) {
      if (cursor.done() || !has_power(cursor.rest().substr(0, cursor.rest().find('\n')))) return false;
    }
    if (!number || !cursor.skip_space())
      return reads_as_formula(text, Cursor(start).line()) && has_variable(text);
  }
  return false;
}

Content read_expression(Cursor& cursor, Context& context) {
  const Cursor start = cursor;
  ExpressionParser parser(context.arithmetic, decimal_mark(context));
  const bool called = cursor.eat("Eq(");
  Fraction value = parser.read(cursor);
  if (called) cursor.require(',');
  const bool equation = called || pass_equals(cursor);
  if (equation) {
    Fraction right = parser.read(cursor);
    value = difference(std::move(value), std::move(right), context.arithmetic);
  }
  if (called) cursor.require(')');
  parser.variable().check(trim(cursor.since(start)));
  context.arithmetic.locate(start.rest());
  return to_content(std::move(value), parser.variable().text(), equation, context.arithmetic);
}

Content read_whole_expression(std::string_view text, Context& context) {
  Cursor cursor(text);
  Content content = read_expression(cursor, context);
  const Cursor end = cursor;
  cursor.skip_space();
  if (cursor.peek() == ',' && is_digit(cursor.peek(1))) {
    fail(cursor.rest(), "a comma in an expression: write a point, or read the comma as a decimal mark");
  }
  const bool new_line = contains(cursor.since(end), "\n");
  cursor.eat_any(";:,.");
  if (!trim(cursor.rest()).empty()) {
    cursor.expected(new_line ? "'+' or '-' (for one polynomial a line, read it as a batch)" : "'+' or '-'");
  }
  return content;
}

bool is_equation(std::string_view name, std::string_view value, Context& context) {
  if (trim(Cursor(value).line()).empty()) return false;  // a tool's display of a value
  value = trim(value);
  if (value.ends_with(';')) value.remove_suffix(1);
  if (value.empty() || is_any(value.front(), "[{")) return false;
  const std::string_view left = variable_of(name, context);
  if (left.empty()) return false;
  const std::string_view stem = without_digits(left);
  const std::string_view right = first_variable(value);
  if (left == right) return true;
  const bool same = right.empty() ? is_usual_unknown(stem) && !has_separating_space(value) &&
                                        read_constant(value, context.arithmetic, decimal_mark(context))
                                  : stem == right && !has_power(value);
  if (same && stem != left) {
    fail(left,
         quote(left) + " may be a name, or may have lost a '^' before its power; write '^', or rename it");
  }
  return same;
}

bool is_usual_unknown(std::string_view name) {
  return is_one_of(name, {"x", "y", "z", "s", "t", "λ", "lambda"});
}

}  // namespace multroot::reading
