#include "read/formats/recognise.hpp"

#include <string>

#include "read/expressions/names.hpp"
#include "read/formats/display.hpp"
#include "read/formats/expression.hpp"
#include "read/formats/named.hpp"
#include "read/formats/pol.hpp"
#include "read/formats/preamble.hpp"
#include "read/formats/prompts.hpp"
#include "read/formats/sides.hpp"
#include "read/formats/source.hpp"
#include "read/formats/transfer_function.hpp"
#include "read/numbers/numeral.hpp"
#include "read/tables/header.hpp"
#include "read/tables/table.hpp"

namespace multroot::reading {
namespace {

/// `lowered` is a text of its own, so a fault in it is placed at the start of the original.
Content read_lowered(std::string_view text, const std::string& lowered, Context& context) {
  try {
    return read_whole_expression(trim(lowered), context);
  } catch (const Failure& failure) {
    fail(text, failure.what());
  }
}

/// Whether a bracket at the start groups terms, as in [s + 1]^2 and LaTeX's {x}^{2}, and is no list.
bool starts_with_group(std::string_view text) {
  Cursor cursor(text);
  if (!cursor.eat_any("[{") || !contains_any(text, "^*+-(")) return false;
  const std::string_view inside = scan_argument(cursor);
  if (!cursor.eat_any("]}")) return false;
  cursor.skip_space();
  return !cursor.done() && !is_any(cursor.peek(), "/;,:'~") && has_variable(inside);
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
  const std::string_view text = trim(body);
  if (auto list = read_display(text, context.settings.layout)) {
    return {{ordered(std::move(*list), list_ascends(context))}};
  }
  if (starts_with_group(text)) return read_whole_expression(text, context);
  if (auto content = read_source(text, name, context)) return std::move(*content);
  if (const auto lowered = lower_powers(body)) return read_lowered(text, *lowered, context);
  if (is_expression(text)) return read_whole_expression(text, context);
  check_lone_pair(text);
  check_named_rows(name, body);
  return {{read_table(header, body, context)}};
}

/// What follows the name, with the size and the common factor that a display puts above the numbers.
Content read_value(std::string_view header, std::string_view name, Cursor cursor, Context& context) {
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

/// A name and its list, as one side of a ratio.
WrittenPolynomial read_displayed_side(std::string_view text, Context& context) {
  Cursor cursor(text);
  const std::string_view name = read_assignment(cursor);
  Content content = read_value({}, name, cursor, context);
  if (content.denominator || content.numerator.expression) {
    fail(name, quote(name) + " is not a list of numbers; write the ratio as (numerator)/(denominator)");
  }
  return std::move(content.numerator);
}

}  // namespace

Content read_text(std::string_view text, Context& context) {
  if (auto written = read_pol(text, context)) return {std::move(*written)};
  text = without_last_prompt(text);
  if (auto content = read_transfer_function(text, context)) return std::move(*content);
  Cursor cursor(text);
  const std::string_view header = read_titles(cursor);
  if (names_columns(header)) return {{read_table(header, cursor.rest(), context)}};
  const Cursor at_name = cursor;
  const std::string_view name = read_assignment(cursor);
  if (!name.empty()) {
    if (auto list = read_named_coefficients(at_name.rest(), context)) return {{std::move(*list)}};
    const bool equals = cursor.since(at_name).ends_with('=') && !cursor.since(at_name).ends_with(":=");
    if (equals && is_equation(name, cursor.rest(), context))
      return read_whole_expression(trim(at_name.rest()), context);
  }
  context.ascending_command = find_ascending_command(cursor.since(Cursor(text)));
  const std::string_view other = find_displayed_side(name, cursor.rest());
  if (other.empty()) return read_value(header, name, cursor, context);
  WrittenPolynomial first = read_displayed_side(Cursor(other).since(at_name), context);
  return named_ratio(name, std::move(first), read_displayed_side(other, context), context);
}

}  // namespace multroot::reading
