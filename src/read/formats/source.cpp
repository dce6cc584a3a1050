#include "read/formats/source.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "read/expressions/constant.hpp"
#include "read/formats/brackets.hpp"
#include "read/formats/expression.hpp"
#include "read/formats/preamble.hpp"
#include "read/formats/sides.hpp"
#include "read/numbers/numeral.hpp"
#include "read/text/limits.hpp"

namespace multroot::reading {
namespace {

enum class Call : std::uint8_t { unknown, container, descending, ascending, symbolic };

/// Only known names pass: poly([1 2]) and Chebyshev([1, 2]) do not list a power series.
Call call_named(std::string_view name) {
  if (is_one_of(name, {"array", "asarray", "matrix", "vector", "vec", "tensor", "list"}))
    return Call::container;
  if (name == "poly1d" || name == "roots" || name == "Pol") return Call::descending;
  if (name == "Polynomial" || name == "Polrev") return Call::ascending;
  return name == "Poly" || name == "PurePoly" ? Call::symbolic : Call::unknown;
}

/// numpy maps `domain` onto `window` before it evaluates, so the two must agree.
class Mapping {
 public:
  void read(std::string_view key, Cursor value, Context& context) {
    where_ = key;
    if (value.peek() != '[' && value.peek() != '(') value.expected("an interval");
    (key == "domain" ? domain_ : window_) = read_brackets(value, Layout::automatic, Nested::rows, context);
  }

  void check() const {
    const auto same = [](const Coefficient& a, const Coefficient& b) {
      return is_zero(a.re.value + -b.re.value) && is_zero(a.im.value + -b.im.value);
    };
    if (std::equal(domain_.begin(), domain_.end(), window_.begin(), window_.end(), same)) return;
    fail(where_, "domain and window differ, so the variable is shifted and scaled; use p.convert()");
  }

 private:
  std::string_view where_;
  Coefficients domain_{{negated(make_integer("1"))}, {make_integer("1")}};
  Coefficients window_ = domain_;
};

/// SymPy's names for the integers, rationals, reals and complex numbers.
bool is_number_field(std::string_view domain) {
  return is_one_of(domain.substr(domain.starts_with('\'') ? 1 : 0, 2), {"zz", "qq", "rr", "cc", "ex"});
}

[[noreturn]] void reject_argument(std::string_view argument) {
  fail(argument, "the argument " + quote(argument) + " may change the polynomial, and is not supported");
}

/// Passes the arguments after the first. One that might change the polynomial is refused.
void read_other_arguments(Cursor& cursor, Call call, Context& context) {
  Mapping mapping;
  for (cursor.skip_space(); cursor.eat(',');) {
    const std::string_view argument = scan_argument(cursor);
    Cursor value(argument);
    value.eat(':');
    const std::string_view key = value.name();
    const bool variable = value.done() && key != "True";
    value.skip_space();
    value.eat('=');
    value.skip_space();
    if (call == Call::ascending && (key == "domain" || key == "window")) {
      mapping.read(key, value, context);
    } else if (!variable && !is_one_of(key, {"dtype", "symbol", "variable", "shape"}) &&
               !(key == "domain" && is_number_field(value.rest()))) {
      reject_argument(argument);
    }
  }
  mapping.check();
  cursor.require(')');
}

/// `ascending` is the order that an outer call fixes.
Content read_call(Cursor& cursor, std::string_view name, std::optional<bool> ascending, int depth,
                  Context& context) {
  check_nesting(name, depth);
  const Call call = call_named(name);
  if (call == Call::ascending || call == Call::descending) {
    // A filter's list in roots(...) or poly1d(...) is still written from the constant term on.
    ascending = call == Call::ascending || context.settings.delays;
  }
  cursor.require('(');
  cursor.skip_space();
  Cursor ahead = cursor;
  const std::string_view inner = scan_qualified_name(ahead);
  const bool nested = call_named(inner) == Call::container && ahead.peek() == '(';
  const bool list = nested || is_any(cursor.peek(), "[{");
  if (list && (call == Call::unknown || call == Call::symbolic)) {
    fail(name, quote(name) +
                   " is not known to list the coefficients of powers; give the plain list, or write the "
                   "factors, as in (s + 1)(s + 2)");
  }
  Content result;
  if (nested) {
    result = read_call(cursor = ahead, inner, ascending, depth + 1, context);
  } else if (list) {
    Coefficients written = read_brackets(cursor, context.settings.layout, Nested::rows, context);
    result = {{ordered(std::move(written), ascending ? *ascending : list_ascends(context))}};
  } else {
    result = read_expression(cursor, context);
  }
  read_other_arguments(cursor, call, context);
  return result;
}

/// Python's (1, 2, 3) and Fortran's (/ 1, 2 /), as against the complex (1, 2) or the factor (x - 1).
bool is_tuple(Cursor cursor) {
  if (cursor.rest().starts_with("(/")) return true;
  if (Cursor ahead = cursor; scan_cell(ahead).shape != Shape::none || !cursor.eat('(')) return false;
  scan_argument(cursor);
  if (cursor.peek() != ',') return false;
  while (cursor.eat(',')) scan_argument(cursor);
  return cursor.take(1), trim(cursor.rest()).size() <= 1;
}

/// Passes the type before Julia's Float64[...] or Complex{Int64}[...].
bool pass_element_type(Cursor& cursor, std::string_view name) {
  if (!is_type_name(name) && !is_one_of(name, {"any", "real", "number"})) return false;
  if (cursor.peek() == '{') cursor.take(cursor.rest().find('['));
  return cursor.peek() == '[';
}

/// Passes a transposition. MATLAB's ' also conjugates.
void read_transposition(Cursor& cursor, Coefficients& list) {
  if (cursor.eat('\'')) {
    for (Coefficient& c : list) c.im = negated(c.im);
  } else if (!cursor.eat(".'")) {
    cursor.eat('~');
  }
}

/// Passes a list or a call. For other text it returns none, and the cursor is unmoved.
std::optional<Content> read_list(Cursor& cursor, Context& context, std::optional<bool> ascending = {}) {
  Cursor ahead = cursor;
  const std::string_view name = scan_qualified_name(ahead);
  const bool called = !name.empty() && ahead.peek() == '(';
  const bool listed = name.empty() ? is_any(ahead.peek(), "[{") || is_tuple(ahead)
                                   : (called && name == "c") || pass_element_type(ahead, name);
  Content content;
  if (listed) {
    const Nested nested = name.empty() ? Nested::pairs_or_rows : Nested::rows;
    Coefficients written = read_brackets(ahead, context.settings.layout, nested, context);
    content = {{ordered(std::move(written), ascending ? *ascending : list_ascends(context))}};
  } else if (called && (call_named(name) != Call::unknown || ahead.peek(1) == '[')) {
    content = read_call(ahead, name, ascending, 1, context);
  } else {
    return std::nullopt;
  }
  read_transposition(ahead, content.numerator.coefficients);
  cursor = ahead;
  return content;
}

bool is_plain_list(const Content& content) { return !content.numerator.expression; }

/// One side of a ratio of lists.
WrittenPolynomial read_side(Cursor& cursor, const std::string& side, Context& context,
                            std::optional<bool> ascending = {}) {
  cursor.skip_space();
  const Cursor start = cursor;
  auto content = read_list(cursor, context, ascending);
  if (!content || !is_plain_list(*content)) start.expected("the " + side + "'s list");
  return std::move(content->numerator);
}

/// The variable of the system that this function makes, if it is given no sample time.
std::optional<Variable> system_variable(std::string_view function) {
  if (is_one_of(function, {"tf", "transferfunction", "transferfunctioncontinuous"})) return Variable::s;
  if (function == "TransferFunctionDiscrete") return Variable::z;
  if (function == "filt") return Variable::z_inverse;
  return std::nullopt;
}

/// Passes the rest of a call after its lists, and gives the variable. A sample time, as in tf(num, den, 0.1),
/// turns s into z.
Variable read_sample_time(Cursor& cursor, Variable variable, Context& context) {
  while (cursor.skip_space(), cursor.eat(',')) {
    const std::string_view argument = scan_argument(cursor);
    if (is_one_of(Cursor(argument).name(), {"name", "inputs", "outputs"})) continue;
    if (argument == "dt: None") continue;  // SciPy's print of a continuous system
    Cursor period(argument);
    if (!period.eat("dt=")) period.eat("dt: ");
    const auto time = read_constant(period.rest(), context.arithmetic);
    if (!time && period.rest() != "True") reject_argument(argument);
    if (variable == Variable::s && (!time || !is_zero(time->value))) variable = Variable::z;
  }
  cursor.require(')');
  return variable;
}

/// The lists are kept in the order written.
Content read_system(Cursor& cursor, Variable variable, Context& context) {
  Cursor ahead = cursor;
  const std::string_view first = scan_argument(ahead);
  const auto gain =
      is_any(Cursor(first).peek(), "[{") ? std::nullopt : read_constant(first, context.arithmetic);
  if (gain) cursor = ahead;
  WrittenPolynomial numerator =
      gain ? WrittenPolynomial{{gain->value}} : read_side(cursor, "numerator", context, false);
  cursor.require(',');
  WrittenPolynomial denominator = read_side(cursor, "denominator", context, false);
  numerator.variable = denominator.variable = read_sample_time(cursor, variable, context);
  return {std::move(numerator), std::move(denominator)};
}

/// Passes "sys = tf(num, den)" or the like, if it follows two lists of these names. It says their variable.
void read_system_of_names(Cursor& cursor, std::string_view first, std::string_view second, Content& content,
                          Context& context) {
  Cursor ahead = cursor;
  ahead.skip_blanks();
  ahead.eat_any(";,");
  read_assignment(ahead);
  ahead.skip_space();
  const std::optional<Variable> variable = system_variable(scan_qualified_name(ahead));
  if (!variable || !ahead.eat('(')) return;
  if (names_denominator(first)) std::swap(first, second);
  if (scan_argument(ahead) != first || !ahead.eat(',') || scan_argument(ahead) != second) return;
  content.numerator.variable = content.denominator->variable =
      read_sample_time(cursor = ahead, *variable, context);
  // Such a call takes the lists in the order written.
  if (!list_ascends(context)) return;
  std::ranges::reverse(content.numerator.coefficients);
  std::ranges::reverse(content.denominator->coefficients);
}

/// Passes SciPy's print of a filter's (b, a): a tuple of two arrays. For other text the cursor is unmoved.
std::optional<Content> read_pair_of_arrays(Cursor& cursor, Context& context) {
  if (!cursor.rest().starts_with("(array([")) return std::nullopt;
  cursor.take(1);
  WrittenPolynomial b = read_side(cursor, "numerator", context);
  cursor.require(',');
  WrittenPolynomial a = read_side(cursor, "denominator", context);
  cursor.require(')');
  add_note(context, "the first array was read as a numerator, and the second as its denominator");
  return Content{std::move(b), std::move(a)};
}

/// Passes the other side, if one follows the list named `name`: "/ [1 2]", or "den = [1 2]" after "num".
void read_other_side(Cursor& cursor, std::string_view name, Content& content, Context& context) {
  Cursor ahead = cursor;
  ahead.skip_space();
  const bool divided = ahead.eat('/');
  if (!divided) ahead.eat_any(";,");
  const std::string_view other = divided ? std::string_view() : read_assignment(ahead);
  if (divided) {
    content.denominator = read_side(cursor = ahead, "denominator", context);
  } else if (name_two_sides(name, other)) {
    WrittenPolynomial second = read_side(cursor = ahead, "other side", context);
    content = named_ratio(name, std::move(content.numerator), std::move(second), context);
    read_system_of_names(cursor, name, other, content, context);
  }
}

}  // namespace

std::optional<Content> read_source(std::string_view text, std::string_view name, Context& context) {
  Cursor cursor(text);
  std::optional<Content> content;
  Cursor ahead = cursor;
  if (const auto variable = system_variable(scan_qualified_name(ahead)); variable && ahead.eat('(')) {
    content = read_system(cursor = ahead, *variable, context);
  } else if (content = read_pair_of_arrays(cursor, context); !content) {
    content = read_list(cursor, context);
    if (!content) return std::nullopt;
    if (is_plain_list(*content)) read_other_side(cursor, name, *content, context);
  }
  cursor.skip_blanks();
  cursor.eat_any(";,:");
  cursor.skip_space();
  if (!cursor.done())
    cursor.expected(
        "nothing after the list (for a ratio, put / between two lists; for one polynomial a line, read it as "
        "a batch)");
  return content;
}

}  // namespace multroot::reading
