#include "read/formats/expression.hpp"

#include <map>
#include <string>

#include "read/numbers/numeral.hpp"
#include "read/text/limits.hpp"

namespace multroot::reading {
namespace {

const char* const kProduct =
    "a product or power of factors is not read; expand it, or read the roots off the factors";

struct Monomial {
  Coefficient value{};
  /// The line of the sum on which it stands.
  int line = 0;
};

using Sum = std::map<int, Monomial>;

/// A product in the making: at most one number or bracket, times powers of i and of the variable.
struct Term {
  std::optional<Sum> factor;
  int quarter_turns = 0;
  int power = 0;
};

Sum constant(const Numeral& numeral) { return {{0, {{numeral, {}}}}}; }

/// Whether text has a number with this letter for its exponent, as 2D+1 has.
bool has_exponent_letter(std::string_view text, char letter) {
  for (std::size_t i = 1; i + 1 < text.size(); ++i) {
    const std::size_t next = is_sign(text[i + 1]) ? i + 2 : i + 1;
    const bool after_number = is_digit(text[i - 1]) || text[i - 1] == '.';
    if (text[i] == letter && after_number && next < text.size() && is_digit(text[next])) return true;
  }
  return false;
}

class ExpressionReader {
 public:
  ExpressionReader(Cursor& cursor, char point) : cursor_(cursor), spelling_{point, false, false} {}

  Sum read_sum(int depth) {
    check_nesting(cursor_.rest(), depth);
    Sum sum;
    for (bool first = true;; first = false) {
      Cursor ahead = cursor_;
      const bool broken = skip_gap(ahead);
      if (!first && !is_sign(ahead.peek())) return sum;
      cursor_ = ahead;
      if (broken) ++line_;
      const std::string_view where = cursor_.rest();
      check_cells(where, ++terms_);
      for (const auto& [power, monomial] : read_term(depth)) add(sum, power, monomial.value, where);
    }
  }

  [[nodiscard]] std::string_view variable() const { return variable_; }

  /// A slip of the finger, or a superscript lost in copying, must not pass for a variable.
  void check_variable(std::string_view text) const {
    if (variable_.size() == 1 && is_any(variable_[0], "eEdDf") && has_exponent_letter(text, variable_[0])) {
      fail(variable_,
           quote(variable_) + " is both the variable and the mark of an exponent; rename the variable");
    }
    if (raised_) return;
    if (is_digit(variable_.back()))
      fail(variable_, quote(variable_) + " may have lost a '^' before its power");
    if (is_one_of(variable_, {"o", "l", "e", "oo", "pi"}) || (variable_.size() > 1 && text == variable_)) {
      fail(variable_, quote(variable_) + " is not a number");
    }
  }

 private:
  /// White space, and MATLAB's "..." at a line's end. Returns whether a line ended without one.
  static bool skip_gap(Cursor& cursor) {
    const bool broken = contains(cursor.take_while(is_space), "\n");
    if (Cursor ahead = cursor; !broken && ahead.eat("...") && trim(ahead.line()).empty()) {
      cursor = ahead;
      cursor.skip_space();
    }
    return broken;
  }

  /// Like terms are summed, but not where they suggest a list or one polynomial a line.
  void add(Sum& sum, int power, const Coefficient& value, std::string_view where) const {
    const auto [place, fresh] = sum.try_emplace(power, Monomial{value, line_});
    if (fresh) return;
    Coefficient& old = place->second.value;
    const bool overlap =
        (!is_absent(old.re) && !is_absent(value.re)) || (!is_absent(old.im) && !is_absent(value.im));
    const auto re = added(old.re, value.re);
    const auto im = added(old.im, value.im);
    if (!re || !im || (overlap && (power == 0 || place->second.line != line_))) {
      fail(where, "power " + std::to_string(power) +
                      " has a second term; combine the two, or use --batch for one polynomial a line");
    }
    old = {*re, *im};
  }

  Sum read_term(int depth) {
    Term term;
    for (int signs = 0; signs < 2 && is_sign(cursor_.peek()); ++signs) {
      if (cursor_.take(1) == "-") term.quarter_turns += 2;
      skip_gap(cursor_);
    }
    do {
      read_factor(term, depth);
      while (read_divisor(term)) check_cells(cursor_.rest(), ++terms_);
    } while (pass_times());

    Sum sum;
    for (auto [power, monomial] : term.factor.value_or(constant(make_integer("1")))) {
      Coefficient& c = monomial.value;
      for (int turn = 0; turn < term.quarter_turns % 4; ++turn) c = {negated(c.im), c.re};
      check_power(cursor_.rest(), power + term.power);
      sum.emplace(power + term.power, monomial);
    }
    return sum;
  }

  /// Passes a sign of multiplication, or finds that another factor follows without one.
  bool pass_times() {
    Cursor ahead = cursor_;
    ahead.skip_blanks();
    if (ahead.eat('*') || ahead.eat(".*") || ahead.eat("\\cdot")) {
      skip_gap(ahead);
    } else if (ahead.peek() != '(' && Cursor(ahead).name().empty()) {
      return false;
    }
    cursor_ = ahead;
    return true;
  }

  void read_factor(Term& term, int depth) {
    const Cursor start = cursor_;
    check_cells(start.rest(), ++terms_);
    const bool bracket = cursor_.eat('(');
    if (term.factor && (bracket || term.factor->size() > 1)) fail(start.rest(), kProduct);
    if (bracket) {
      term.factor = read_sum(depth + 1);
      cursor_.require(')');
      if (scan_power() || (term.factor->size() > 1 && term.power > 0)) fail(start.rest(), kProduct);
    } else if (Numeral numeral; scan_unsigned(cursor_, numeral, spelling_)) {
      if (term.factor || scan_power())
        fail(start.rest(), "arithmetic on numbers is not read; write its result");
      term.factor = constant(numeral);
    } else {
      read_name(term);
    }
  }

  void read_name(Term& term) {
    // In 2ix, the unit and the variable run together.
    if (Cursor ahead = cursor_; !variable_.empty() && ahead.eat_any("ij") && ahead.name() == variable_) {
      imaginary_ = cursor_.take(1);
      ++term.quarter_turns;
    }
    const std::string_view name = cursor_.name();
    if (name.empty()) cursor_.expected("a number or the variable");
    if (is_placeholder(name)) reject_number(name);
    if (cursor_.peek() == '(')
      fail(name, name.size() > 1 ? "functions such as " + quote(name) + " are not read" : kProduct);
    const auto power = scan_power();
    if (is_imaginary_unit(name) && !power && name != variable_) {
      ++term.quarter_turns;
      imaginary_ = name;
      return;
    }
    if (name == imaginary_) fail(name, quote(name) + " is both the imaginary unit and the variable");
    if (variable_.empty()) variable_ = name;
    if (name != variable_) {
      fail(name,
           quote(name) + " is a second variable beside " + quote(variable_) + "; there must be only one");
    }
    raised_ = raised_ || power.has_value();
    term.power += power.value_or(1);
    check_power(name, term.power);
  }

  /// ^2, **2, .^2, ^(2), ^{2} or a superscript.
  std::optional<int> scan_power() {
    Cursor ahead = cursor_;
    ahead.skip_blanks();
    const Cursor start = ahead;
    std::string digits = ahead.superscripts();
    if (digits.empty()) {
      if (!ahead.eat('^') && !ahead.eat("**") && !ahead.eat(".^") && !start.rest().starts_with("⁻")) {
        return std::nullopt;
      }
      ahead.skip_space();
      const bool bracketed = ahead.eat_any("({");
      if (ahead.peek() == '-' || ahead.rest().starts_with("⁻")) {
        fail(start.rest(), "a power is negative; multiply through, or give the coefficients as a list");
      }
      digits = ahead.digits();
      const bool fractional = ahead.peek() == '.' && is_digit(ahead.peek(1));
      if (digits.empty() || fractional || (bracketed && !ahead.eat_any(")}"))) {
        fail(start.rest(), "a power must be a whole number");
      }
    }
    cursor_ = ahead;
    return small_integer(digits);
  }

  bool read_divisor(Term& term) {
    Cursor ahead = cursor_;
    ahead.skip_blanks();
    const Cursor start = ahead;
    if (!ahead.eat('/')) return false;
    ahead.skip_space();
    const std::string_view divisor = ahead.digits();
    if (!term.factor) term.factor = constant(make_integer("1"));
    const bool whole = !divisor.empty() && !is_any(ahead.peek(), ".eE^");
    if (term.factor->size() > 1) fail(start.rest(), kProduct);
    Coefficient& c = term.factor->begin()->second.value;
    if (!whole || is_decimal(c.re) || is_decimal(c.im)) {
      fail(start.rest(), "only a whole number over a whole number is read; write the quotient");
    }
    c = {divide_by_digits(c.re, divisor), divide_by_digits(c.im, divisor)};
    cursor_ = ahead;
    return true;
  }

  Cursor& cursor_;
  Spelling spelling_;
  std::string_view variable_;
  std::string_view imaginary_;
  /// Whether the variable has had a written power.
  bool raised_ = false;
  int line_ = 0;
  std::size_t terms_ = 0;
};

void pass_equals_zero(Cursor& cursor) {
  Cursor ahead = cursor;
  ahead.skip_space();
  if (!ahead.eat("==") && !ahead.eat('=')) return;
  ahead.skip_space();
  cursor = ahead;
  const Cursor start = cursor;
  Numeral side;
  if (!scan_unsigned(cursor, side, {}) || !is_zero(side.value)) start.expected("0 on the right-hand side");
}

}  // namespace

Coefficients read_expression(Cursor& cursor, Layout layout, std::string_view name) {
  const Cursor start = cursor;
  ExpressionReader reader(cursor, layout == Layout::decimal_comma ? ',' : '.');
  const Sum sum = reader.read_sum(1);
  if (!reader.variable().empty()) {
    reader.check_variable(trim(cursor.since(start)));
    if (reader.variable() == name) fail(name, quote(name) + " stands on both sides; bring all terms to one");
  }
  pass_equals_zero(cursor);
  Terms terms;
  for (const auto& [power, monomial] : sum) terms.set(start.rest(), power, monomial.value);
  return terms.descending();
}

std::optional<Coefficient> read_constant(Cursor& cursor) {
  try {
    ExpressionReader reader(cursor, '.');
    const Sum sum = reader.read_sum(1);
    if (reader.variable().empty() && !is_absent(sum.at(0).value.im)) return sum.at(0).value;
  } catch (const Failure&) {
    return std::nullopt;  // the caller's "not a number" says it better
  }
  return std::nullopt;
}

}  // namespace multroot::reading
