#include "read/numbers/real.hpp"

#include <optional>
#include <string>

#include "read/numbers/numeral.hpp"
#include "read/text/limits.hpp"

namespace multroot::reading {
namespace {

void check_length(std::string_view start, std::size_t digits) {
  if (digits > kMaxDigits)
    fail(start, "a number is past the limit of " + std::to_string(kMaxDigits) + " digits");
}

std::optional<int> scan_signed_integer(Cursor& cursor) {
  const int sign = cursor.peek() == '-' ? -1 : 1;
  if (is_sign(cursor.peek())) cursor.take(1);
  const std::string_view digits = cursor.digits();
  if (digits.empty()) return std::nullopt;
  return sign * small_integer(digits);
}

/// What follows the 10 in 1.5*10^-3, 1.5*10^(-3) and 1.5*10⁻³.
std::optional<int> scan_power_of_ten(Cursor& cursor) {
  if (cursor.eat('^') || cursor.eat("**")) {
    const bool bracketed = cursor.eat_any("({");
    const auto exponent = scan_signed_integer(cursor);
    return !bracketed || cursor.eat_any(")}") ? exponent : std::nullopt;
  }
  const int sign = cursor.eat("⁻") ? -1 : 1;
  const std::string digits = cursor.superscripts();
  if (digits.empty()) return std::nullopt;
  return sign * small_integer(digits);
}

/// Fortran drops the letter from an exponent of three digits: 0.1000-119. The test is narrow, or a
/// lost space would pass for it.
bool is_bare_exponent(Cursor cursor, std::string_view whole, std::string_view fraction) {
  if (whole.size() > 1 || fraction.size() < 4 || !cursor.eat_any("+-") || cursor.peek() == '0') return false;
  return cursor.digits().size() == 3 && (cursor.done() || is_any(cursor.peek(), " \t\n,)"));
}

std::optional<int> scan_exponent(Cursor& cursor, bool has_point, bool times_ten) {
  Cursor ahead = cursor;
  std::optional<int> exponent;
  if (ahead.eat_any("eEdD") || ahead.eat("*^") || (has_point && (ahead.eat(" E") || ahead.eat('f')))) {
    exponent = scan_signed_integer(ahead);
  } else if (times_ten) {
    ahead.skip_blanks();
    if (!ahead.eat('*')) return std::nullopt;
    ahead.skip_blanks();
    if (ahead.eat("10")) exponent = scan_power_of_ten(ahead);
  }
  if (exponent) cursor = ahead;
  return exponent;
}

/// Mathematica's `20. and ``20., which `marked_precision` reads.
bool skip_precision_mark(Cursor& cursor) {
  if (!cursor.eat('`')) return false;
  cursor.eat('`');
  cursor.take_while([](char c) { return is_digit(c) || c == '.'; });
  return true;
}

/// 10^6 and 10^-6, whose "10" has been passed. They are exact, unlike 1e6.
void scan_exact_power(Cursor& cursor, Numeral& numeral) {
  constexpr std::size_t kMostZeros = 400;  // past a double's range, and quick to spell out
  Cursor ahead = cursor;
  const auto exponent = scan_power_of_ten(ahead);
  if (!exponent || (ahead.peek() == '.' && is_digit(ahead.peek(1)))) return;
  const auto zeros = static_cast<std::size_t>(std::abs(*exponent));
  if (zeros > kMostZeros) return;
  const Numeral power = make_integer('1' + std::string(zeros, '0'));
  numeral = *exponent < 0 ? divided(make_integer("1"), power) : power;
  cursor = ahead;
}

void scan_denominator(Cursor& cursor, Numeral& numeral) {
  const std::size_t slashes = cursor.peek(1) == '/' ? 2 : 1;
  if (cursor.peek() != '/' || !is_digit(cursor.peek(slashes))) return;
  cursor.take(slashes);
  numeral = divide_by_digits(numeral, cursor.digits());
}

}  // namespace

Numeral divide_by_digits(const Numeral& a, std::string_view divisor) {
  check_length(divisor, divisor.size());
  const Numeral denominator = make_integer(divisor);
  if (is_zero(denominator.value)) fail(divisor, "division by zero; every coefficient must be finite");
  return divided(a, denominator);
}

bool scan_unsigned(Cursor& cursor, Numeral& numeral, Spelling spelling) {
  const Cursor start = cursor;
  const std::string_view whole = cursor.digits();
  const bool trailing_point = !whole.empty() && spelling.point == '.' && cursor.peek(1) != '.';
  const bool has_point = (is_digit(cursor.peek(1)) || trailing_point) && cursor.eat(spelling.point);
  if (whole.empty() && !has_point) return false;
  const std::string_view fraction = cursor.digits();
  check_length(start.rest(), whole.size() + fraction.size());

  const bool marked = skip_precision_mark(cursor);
  const bool bare = spelling.fortran && is_bare_exponent(cursor, whole, fraction);
  const auto exponent =
      bare ? scan_signed_integer(cursor) : scan_exponent(cursor, has_point, spelling.times_ten);
  if (std::abs(exponent.value_or(0)) > kMaxExponent) {
    fail(start.rest(), "the exponent of " + quote(cursor.since(start)) + " is past the limit of " +
                           std::to_string(kMaxExponent));
  }
  // numpy and Fortran write the whole number 4 as "4.", which shows no rounding.
  const bool decimal = !fraction.empty() || marked || exponent.has_value();
  numeral = make_numeral(whole, fraction, exponent.value_or(0),
                         decimal ? Numeral::Notation::decimal : Numeral::Notation::integer);
  numeral.scientific = exponent.has_value();
  if (decimal || has_point || !spelling.fractions) return true;
  if (whole == "10") scan_exact_power(cursor, numeral);
  scan_denominator(cursor, numeral);
  return true;
}

std::optional<int> marked_precision(std::string_view text) {
  std::optional<int> least;
  for (Cursor cursor(text); cursor.take(cursor.rest().find('`')), cursor.eat('`');) {
    if (cursor.eat('`')) continue;  // an accuracy, which Mathematica gives to zeros
    const std::string_view digits = cursor.digits();
    if (digits.empty()) return std::nullopt;  // a machine number
    const int precision = std::max(1, small_integer(digits));
    least = std::min(precision, least.value_or(precision));
  }
  return least;
}

}  // namespace multroot::reading
