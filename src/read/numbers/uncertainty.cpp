#include "read/numbers/uncertainty.hpp"

#include <algorithm>

#include "read/numbers/numeral.hpp"

namespace multroot::reading {
namespace {

/// A decimal of these lengths is probably a double, whose own rounding may exceed that of its print.
constexpr int kShortestPrintedDouble = 15;
constexpr int kLongestPrintedDouble = 19;

bool is_rounded(const Numeral& a) {
  const bool whole = a.last_place == -1 && a.padding == 1;  // Python writes 175 as 175.0
  if (!is_decimal(a) || whole) return false;
  const bool padded = a.padding > 1 || (a.padding == 1 && a.digits > 2);  // 2.50, but not 1.0e-3
  return padded || a.digits >= kFewestRoundedDigits;
}

bool has_inherited_error(const Numeral& a) {
  return a.significand.long_form && !is_zero(a.significand.long_form->inherited_error);
}

}  // namespace

ExtendedReal magnitude(const ExtendedReal& re, const ExtendedReal& im) {
  if (is_zero(im)) return magnitude(re);
  const ExtendedComplex z = make_complex(re, im);
  return extend(DoubleDouble{modulus(rounded(z.mantissa))}, z.exponent);
}

ExtendedReal error_of(const Numeral& a) {
  if (has_inherited_error(a)) return a.significand.long_form->inherited_error;
  if (!is_rounded(a)) return {};
  const ExtendedReal half_unit = make_numeral("5", {}, a.last_place - 1, Numeral::Notation::decimal).value;
  if (a.digits < kShortestPrintedDouble || a.digits > kLongestPrintedDouble) return half_unit;
  return half_unit + magnitude(a.value) * extend(DoubleDouble{kUnitRoundoff});
}

ExtendedReal error_of(const Coefficient& c) { return magnitude(error_of(c.re), error_of(c.im)); }

bool is_irrational(const Numeral& a) {
  return a.significand.long_form && a.significand.long_form->irrational;
}

void record_carried_errors(WrittenPolynomial& written) {
  const auto inherits = [](const Coefficient& c) {
    return has_inherited_error(c.re) || has_inherited_error(c.im);
  };
  if (std::ranges::none_of(written.coefficients, inherits)) return;
  written.carried_errors.clear();
  for (const Coefficient& c : written.coefficients) written.carried_errors.push_back(error_of(c));
}

}  // namespace multroot::reading
