#include "number/rational.hpp"

#include <cstdlib>

namespace multroot {
namespace {

int bit_length(const Integer& a) { return static_cast<int>(mpz_sizeinbase(a.get_mpz_t(), 2)); }

}  // namespace

Rational times_power_of_ten(const Rational& a, int exponent) {
  if (exponent == 0 || a == 0) return a;
  Integer scale;
  mpz_ui_pow_ui(scale.get_mpz_t(), 10, static_cast<unsigned>(std::abs(exponent)));
  if (exponent < 0) return a / scale;
  return a * scale;
}

ExtendedReal to_extended(const Rational& a) {
  if (a == 0) return {};
  constexpr int kBits = 160;  // three doubles' worth, so that the second is rounded correctly
  const int shift = kBits - bit_length(a.get_num()) + bit_length(a.get_den());
  Integer rest = shift >= 0 ? Integer((a.get_num() << static_cast<unsigned>(shift)) / a.get_den())
                            : Integer(a.get_num() / (a.get_den() << static_cast<unsigned>(-shift)));
  const auto take_double = [&rest] {
    const double part = rest.get_d();
    rest -= part;
    return part;
  };
  const double first = take_double();
  DoubleDouble sum = ordered_sum(first, take_double());
  sum.lo += take_double();
  return extend(tidied(sum), -shift);
}

Rational to_rational(const ExtendedReal& a) {
  const Rational mantissa = Rational(a.mantissa.hi) + Rational(a.mantissa.lo);
  const auto shift = static_cast<unsigned>(std::abs(a.exponent));
  if (a.exponent < 0) return mantissa >> shift;
  return mantissa << shift;
}

}  // namespace multroot
