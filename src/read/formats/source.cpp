#include "read/formats/source.hpp"

#include <string>

#include "read/formats/brackets.hpp"
#include "read/formats/expression.hpp"
#include "read/numbers/numeral.hpp"

namespace multroot::reading {
namespace {

enum class Call : std::uint8_t { unknown, container, descending, ascending, symbolic };

/// Only known names pass: poly([1 2]) and Chebyshev([1, 2]) do not list a power series.
Call call_named(std::string_view name) {
  if (is_one_of(name, {"array", "asarray", "matrix", "vector", "vec", "tensor", "list"}))
    return Call::container;
  if (name == "poly1d" || name == "roots" || name == "Pol") return Call::descending;
  if (name == "Polynomial" || name == "Polrev") return Call::ascending;
  return name == "Poly" ? Call::symbolic : Call::unknown;
}

/// Passes one argument or bracketed group: up to a comma or a closing bracket that is not its own.
std::string_view scan_argument(Cursor& cursor) {
  const Cursor start = cursor;
  for (int depth = 0; !cursor.done(); cursor.take(1)) {
    const char c = cursor.peek();
    if (depth == 0 && is_any(c, ",)]}")) break;
    if (is_any(c, "([{")) check_nesting(cursor.rest(), ++depth);
    if (is_any(c, ")]}")) --depth;
  }
  return trim(cursor.since(start));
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
      fail(argument, "the argument " + quote(argument) + " may change the polynomial, and is not supported");
    }
  }
  mapping.check();
  cursor.require(')');
}

Coefficients read_call(Cursor& cursor, std::string_view name, bool ascending, int depth, Context& context) {
  check_nesting(name, depth);
  const Call call = call_named(name);
  if (call == Call::ascending || call == Call::descending) ascending = call == Call::ascending;
  cursor.require('(');
  cursor.skip_space();
  Cursor ahead = cursor;
  const std::string_view inner = scan_qualified_name(ahead);
  const bool nested = call_named(inner) == Call::container && ahead.peek() == '(';
  const bool list = nested || is_any(cursor.peek(), "[{");
  if (list && (call == Call::unknown || call == Call::symbolic)) {
    fail(name, quote(name) + " is not known to list the coefficients of powers; give the plain list");
  }
  Coefficients result;
  if (nested) {
    result = read_call(cursor = ahead, inner, ascending, depth + 1, context);
  } else if (list) {
    result = ordered(read_brackets(cursor, context.settings.layout, Nested::rows, context), ascending);
  } else {
    result = read_expression(cursor, Layout::automatic);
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
std::optional<Coefficients> read_list(Cursor& cursor, Context& context) {
  Cursor ahead = cursor;
  const std::string_view name = scan_qualified_name(ahead);
  const bool called = !name.empty() && ahead.peek() == '(';
  const bool listed = name.empty() ? is_any(ahead.peek(), "[{") || is_tuple(ahead)
                                   : (called && name == "c") || pass_element_type(ahead, name);
  const ReadSettings& settings = context.settings;
  Coefficients list;
  if (listed) {
    const Nested nested = name.empty() ? Nested::pairs_or_rows : Nested::rows;
    list = ordered(read_brackets(ahead, settings.layout, nested, context), settings.ascending);
  } else if (called && (call_named(name) != Call::unknown || ahead.peek(1) == '[')) {
    list = read_call(ahead, name, settings.ascending, 1, context);
  } else {
    return std::nullopt;
  }
  read_transposition(ahead, list);
  cursor = ahead;
  return list;
}

}  // namespace

std::optional<Content> read_source(std::string_view text, Context& context) {
  Cursor cursor(text);
  auto list = read_list(cursor, context);
  if (!list) return std::nullopt;
  Content content{{std::move(*list)}};
  if (cursor.skip_space(); cursor.eat('/')) {
    cursor.skip_space();
    list = read_list(cursor, context);
    if (!list) cursor.expected("the denominator's list");
    content.denominator = {std::move(*list)};
  }
  cursor.skip_blanks();
  cursor.eat_any(";,:");
  cursor.skip_space();
  if (!cursor.done()) cursor.expected("nothing after the list (use --batch for one polynomial a line)");
  return content;
}

}  // namespace multroot::reading
