// Digits to Numeral, and the changes that keep a number's spelling.
#pragma once

#include <string_view>

#include "poly/written.hpp"

namespace multroot::reading {

/// whole.fraction * 10^exponent, to about 31 digits, and exactly if it has at most 106 bits.
Numeral make_numeral(std::string_view whole, std::string_view fraction, int exponent,
                     Numeral::Notation notation);

inline Numeral make_integer(std::string_view digits) {
  return make_numeral(digits, {}, 0, Numeral::Notation::integer);
}

inline bool is_decimal(const Numeral& a) { return a.notation == Numeral::Notation::decimal; }

/// The integer 0, which claims no place and no rounding.
inline bool is_absent(const Numeral& a) {
  return is_zero(a.value) && !is_decimal(a) && !a.significand.long_form;
}

/// The integer 1 or -1.
inline bool is_unit(const Numeral& a) {
  return a.notation == Numeral::Notation::integer && a.digits == 1 && a.significand.numerator == 1;
}

const Coefficient& one();

Numeral negated(Numeral a);
inline Coefficient negated(const Coefficient& c) { return {negated(c.re), negated(c.im)}; }

/// a / divisor, for an `a` that is no decimal and an integer divisor other than zero.
Numeral divided(Numeral a, const Numeral& divisor);

/// a under the common factor 10^exponent.
Numeral scaled(Numeral a, int exponent);

}  // namespace multroot::reading
