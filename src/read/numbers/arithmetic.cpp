#include "read/numbers/arithmetic.hpp"

#include <cstdlib>
#include <utility>

#include "read/numbers/irrational.hpp"
#include "read/numbers/numeral.hpp"
#include "read/numbers/uncertainty.hpp"
#include "read/text/cursor.hpp"
#include "read/text/limits.hpp"

namespace multroot::reading {
namespace {

/// The binary exponents of errors stay within this, which is past that of any number, so none overflows.
constexpr int kMaxErrorExponent = 4 * kMaxExponent;

std::size_t length_of(const Integer& a) { return mpz_sizeinbase(a.get_mpz_t(), 10); }

[[noreturn]] void reject_length(std::string_view where) {
  fail(where, "the arithmetic needs a number past the limit of " + std::to_string(kMaxDigits) + " digits");
}

}  // namespace

double count_digits(const Rational& a) {
  return static_cast<double>(length_of(a.get_num()) + length_of(a.get_den()));
}

void Arithmetic::check_room(double digits) const {
  if (spent_ + digits <= kMaxComputedDigits) return;
  fail(where_, "the arithmetic is past the limit of " + std::to_string(kMaxComputedDigits / 1'000'000) +
                   " million digits in all");
}

void Arithmetic::spend(double digits) {
  check_room(digits);
  spent_ += digits;
}

Rational Arithmetic::operand(const Numeral& a) {
  if (is_zero(a.value)) return 0;
  if (std::cmp_greater(std::abs(a.last_place), kMaxDigits)) reject_length(where_);
  spend(std::abs(a.last_place));
  return exact_value(a);
}

Numeral Arithmetic::result(Rational value, ExtendedReal error, bool irrational) {
  spend(kOperationCost + count_digits(value));
  if (irrational) shorten(value);
  // GMP may count one digit too many.
  const std::size_t digits = length_of(value.get_num());
  if (std::max(digits, length_of(value.get_den())) > kMaxDigits + 1 || error.exponent > kMaxErrorExponent) {
    reject_length(where_);
  }
  if (value == 0 && is_zero(error)) return {};
  error.exponent = std::max(error.exponent, -kMaxErrorExponent);
  Numeral numeral{to_extended(value), Numeral::Notation::fraction, value == 0 ? 0 : static_cast<int>(digits)};
  numeral.negative = value < 0;
  numeral.significand.long_form =
      std::make_shared<const LongSignificand>(LongSignificand{abs(value), error, irrational});
  return numeral;
}

Numeral Arithmetic::sum(const Numeral& a, const Numeral& b) {
  if (is_absent(a)) return b;
  if (is_absent(b)) return a;
  const bool irrational = is_irrational(a) || is_irrational(b);
  const ExtendedReal error = error_of(a) + error_of(b);
  const Numeral total = result(operand(a) + operand(b), error, irrational);
  // sqrt(2)^2 - 2 is zero, and not what cutting the root short leaves of it.
  const bool cancelled = irrational && total.value.exponent < a.value.exponent - kCancelledBits;
  return cancelled && !is_zero(a.value) ? result(0, error, irrational) : total;
}

Numeral Arithmetic::product(const Numeral& a, const Numeral& b) {
  if (is_absent(a) || is_absent(b)) return {};
  if (is_unit(a)) return a.negative ? negated(b) : b;
  if (is_unit(b)) return b.negative ? negated(a) : a;
  const ExtendedReal b_error = error_of(b);
  const ExtendedReal error = magnitude(a.value) * b_error + error_of(a) * (magnitude(b.value) + b_error);
  return result(operand(a) * operand(b), error, is_irrational(a) || is_irrational(b));
}

Numeral Arithmetic::quotient(const Numeral& a, const Numeral& b) {
  if (is_zero(b.value)) fail(where_, "division by zero; every coefficient must be finite");
  const ExtendedReal b_error = error_of(b);
  if (!is_less(b_error, magnitude(b.value))) fail(where_, "this divisor may be zero within its rounding");
  if (is_absent(a) || is_unit(b)) return product(a, b);
  const ExtendedReal error =
      (error_of(a) + magnitude(a.value / b.value) * b_error) / (magnitude(b.value) + -b_error);
  return result(operand(a) / operand(b), error, is_irrational(a) || is_irrational(b));
}

Coefficient Arithmetic::sum(const Coefficient& a, const Coefficient& b) {
  return {sum(a.re, b.re), sum(a.im, b.im)};
}

Coefficient Arithmetic::product(const Coefficient& a, const Coefficient& b) {
  if (is_absent(a.im) && is_absent(b.im)) return {product(a.re, b.re)};
  return {sum(product(a.re, b.re), negated(product(a.im, b.im))),
          sum(product(a.re, b.im), product(a.im, b.re))};
}

Coefficient Arithmetic::quotient(const Coefficient& a, const Coefficient& b) {
  if (is_absent(b.im)) return {quotient(a.re, b.re), quotient(a.im, b.re)};
  const Numeral square = sum(product(b.re, b.re), product(b.im, b.im));
  return quotient(product(a, Coefficient{b.re, negated(b.im)}), Coefficient{square});
}

Coefficient Arithmetic::power(Coefficient base, int exponent) {
  if (exponent < 0) return quotient(one(), power(std::move(base), -exponent));
  Coefficient total = one();
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) total = product(total, base);
    if (exponent > 1) base = product(base, base);
  }
  return total;
}

bool Arithmetic::are_equal(const Coefficient& a, const Coefficient& b) {
  spend(kOperationCost + a.re.digits + a.im.digits);
  return operand(a.re) == operand(b.re) && operand(a.im) == operand(b.im);
}

}  // namespace multroot::reading
