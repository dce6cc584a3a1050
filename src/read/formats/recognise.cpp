#include "read/formats/recognise.hpp"

#include <string>

#include "read/formats/display.hpp"
#include "read/formats/expression.hpp"
#include "read/formats/pol.hpp"
#include "read/formats/preamble.hpp"
#include "read/formats/source.hpp"
#include "read/numbers/numeral.hpp"
#include "read/tables/header.hpp"
#include "read/tables/table.hpp"

namespace multroot::reading {
namespace {

/// Whether text that is not all numbers has two operands side by side, as no sum does. Then a stray
/// letter in it is a typing error and not a variable.
bool has_adjacent_operands(std::string_view text) {
  char last = '+';
  for (Cursor cursor(text); cursor.skip_space(), !cursor.done();) {
    const std::string_view token = cursor.take_while([](char c) { return !is_space(c); });
    if (token == "...") continue;
    const bool operand = is_digit(token.front()) || token.front() == '.';
    if (operand && !is_any(last, "+-*/^(=")) return true;
    last = token.back();
  }
  return false;
}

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
    if (!number || !cursor.skip_space()) {
      const std::string_view line = Cursor(start).line();
      if (has_power(line) && !contains(line, "*^") && !contains(line, ", ") && !contains(line, ";"))
        return true;
      return !contains_any(text, ",;\"") && !has_adjacent_operands(text) && !has_prose(line) &&
             std::any_of(text.begin(), text.end(), [](char c) { return is_alpha(c) || !is_ascii(c); });
    }
  }
  return false;
}

Coefficients read_whole_expression(std::string_view text, Layout layout, std::string_view name) {
  Cursor cursor(text);
  Coefficients list = read_expression(cursor, layout, name);
  const Cursor end = cursor;
  cursor.skip_space();
  if (cursor.peek() == ',' && is_digit(cursor.peek(1))) {
    fail(cursor.rest(), "a comma in an expression: use --layout decimal-comma if it marks decimals");
  }
  const bool new_line = contains(cursor.since(end), "\n");
  cursor.eat_any(";:,.");
  if (!trim(cursor.rest()).empty()) {
    cursor.expected(new_line ? "'+' or '-' (use --batch for one polynomial a line)" : "'+' or '-'");
  }
  return list;
}

/// `lowered` is a text of its own, so a fault in it is placed at the start of the original.
Coefficients read_lowered(std::string_view text, const std::string& lowered) {
  try {
    return read_whole_expression(trim(lowered), Layout::automatic, {});
  } catch (const Failure& failure) {
    fail(text, failure.what());
  }
}

/// "n = 6" above a column of numbers must not become its first.
void check_named_rows(std::string_view name, std::string_view body) {
  Cursor cursor(body);
  const std::string_view first = trim(cursor.line());
  if (name.empty() || first.empty() || first.ends_with(',') || first.ends_with("...")) return;
  if (trim(cursor.rest()).empty()) return;
  fail(name, quote(name) + " is given a value, and more lines follow; start the line with # if it is a note");
}

/// (1, 2) among other numbers is complex. Alone it is more likely Python's tuple.
void check_lone_pair(std::string_view text) {
  if (!text.starts_with('(') || !contains(text, ",") || !is_number(text)) return;
  fail(text, quote(text) + " may be a list or one complex number; put a list in square brackets");
}

/// `body` keeps the indentation of its first line.
Content read_body(std::string_view header, std::string_view name, std::string_view body, Context& context) {
  const ReadSettings& settings = context.settings;
  const std::string_view text = trim(body);
  if (auto list = read_display(text, settings.layout))
    return {{ordered(std::move(*list), settings.ascending)}};
  if (auto content = read_source(text, context)) return std::move(*content);
  if (const auto lowered = lower_powers(body)) return {{read_lowered(text, *lowered)}};
  if (is_expression(text)) return {{read_whole_expression(text, settings.layout, name)}};
  check_lone_pair(text);
  check_named_rows(name, body);
  return {{read_table(header, body, context)}};
}

}  // namespace

Content read_text(std::string_view text, Context& context) {
  if (auto written = read_pol(text, context)) return {std::move(*written)};
  Cursor cursor(without_last_prompt(text));
  const std::string_view header = read_titles(cursor);
  if (names_columns(header)) return {{read_table(header, cursor.rest(), context)}};
  const std::string_view name = read_assignment(cursor);
  const Cursor at_size = cursor;
  const auto size = read_stated_size(cursor);
  const auto exponent = read_common_factor(cursor);

  Content content = read_body(header, name, cursor.rest(), context);
  WrittenPolynomial& written = content.numerator;
  if (size && *size != count(written.coefficients) * (context.settings.layout == Layout::re_im ? 2 : 1)) {
    fail(trim(at_size.rest()), "this line announces " + std::to_string(*size) + " numbers, and " +
                                   std::to_string(written.coefficients.size()) + " follow");
  }
  if (exponent) {
    for (Coefficient& c : written.coefficients) c = {scaled(c.re, *exponent), scaled(c.im, *exponent)};
  }
  written.stated_digits = marked_precision(cursor.rest());
  if (content.denominator) content.denominator->stated_digits = written.stated_digits;
  return content;
}

}  // namespace multroot::reading
