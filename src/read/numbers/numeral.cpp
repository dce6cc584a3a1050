#include "read/numbers/numeral.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <string>

namespace multroot::reading {
namespace {

// Conversion runs in 128 bits, since powers of ten squared in double-double would lose a digit for
// each digit of the exponent.
__extension__ using Uint128 = unsigned __int128;

/// bits * 2^(exponent - 127), with the top bit set.
struct Binary {
  Uint128 bits = 0;
  int exponent = 0;
};

constexpr std::uint64_t high(Uint128 a) { return static_cast<std::uint64_t>(a >> 64U); }
constexpr std::uint64_t low(Uint128 a) { return static_cast<std::uint64_t>(a); }

constexpr Binary to_binary(Uint128 a) {
  const int zeros = high(a) != 0 ? std::countl_zero(high(a)) : 64 + std::countl_zero(low(a));
  return {a << static_cast<unsigned>(zeros), 127 - zeros};
}

constexpr Binary operator*(const Binary& a, const Binary& b) {
  const Uint128 left = Uint128{high(a.bits)} * low(b.bits);
  const Uint128 right = Uint128{low(a.bits)} * high(b.bits);
  const Uint128 middle = Uint128{low(left)} + low(right) + high(Uint128{low(a.bits)} * low(b.bits));
  const Uint128 top = Uint128{high(a.bits)} * high(b.bits) + high(left) + high(right) + high(middle);
  if (top >> 127U != 0) return {top, a.exponent + b.exponent + 1};
  return {(top << 1U) | (low(middle) >> 63U), a.exponent + b.exponent};
}

constexpr Binary compute_power_of_ten(int exponent) {
  Binary base = exponent < 0 ? Binary{~Uint128{0} / 5 * 4 + 1, -4} : to_binary(10);
  Binary result = to_binary(1);
  for (int n = exponent < 0 ? -exponent : exponent; n > 0; n /= 2, base = base * base) {
    if (n % 2 == 1) result = result * base;
  }
  return result;
}

Binary power_of_ten(int exponent) {
  constexpr int kTabled = 400;  // past a double's range
  static constexpr auto kTable = [] {
    std::array<Binary, 2 * kTabled + 1> table{};
    int n = -kTabled;
    for (Binary& entry : table) entry = compute_power_of_ten(n++);
    return table;
  }();
  const int index = exponent + kTabled;
  return std::abs(exponent) <= kTabled ? kTable[static_cast<std::size_t>(index)]
                                       : compute_power_of_ten(exponent);
}

/// Unless `exact`, the last 18 bits hold only the conversion's error. Rounding them away makes 0.5
/// or a long power of two exact again.
ExtendedReal from_binary(const Binary& a, bool exact) {
  constexpr std::uint64_t kNoise = std::uint64_t{1} << 18U;
  const auto top = static_cast<std::int64_t>(a.bits >> 75U);
  const auto middle = static_cast<std::int64_t>(low(a.bits >> 22U) & ((std::uint64_t{1} << 53U) - 1));
  std::uint64_t last = low(a.bits) & ((std::uint64_t{1} << 22U) - 1);
  if (!exact) last = (last + kNoise / 2) / kNoise * kNoise;
  DoubleDouble sum = ordered_sum(static_cast<double>(top) * 0x1p-52, static_cast<double>(middle) * 0x1p-105);
  sum.lo += static_cast<double>(last) * 0x1p-127;
  return extend(tidied(sum), a.exponent);
}

/// A run of digits as its leading 38, which fit in 128 bits, and its length.
struct DigitRun {
  static constexpr std::size_t kKept = 38;
  static constexpr std::size_t kChunk = 19;  // fit in 64 bits

  Uint128 leading = 0;
  std::size_t digits = 0;

  void append(std::string_view text) {
    while (digits == 0 && text.starts_with('0')) text.remove_prefix(1);
    while (!text.empty() && digits < kKept) {
      const std::size_t size = std::min({text.size(), kChunk, kKept - digits});
      std::uint64_t chunk = 0;
      std::uint64_t scale = 1;
      for (const char c : text.substr(0, size)) {
        chunk = 10 * chunk + static_cast<std::uint64_t>(c - '0');
        scale *= 10;
      }
      leading = leading * scale + chunk;
      digits += size;
      text.remove_prefix(size);
    }
    digits += text.size();
  }
};

Significand long_significand(Rational size) {
  return {.long_form = std::make_shared<const LongSignificand>(LongSignificand{std::move(size)})};
}

Rational significand_of(const Numeral& a) {
  const Significand& digits = a.significand;
  return digits.long_form ? digits.long_form->size : Rational(digits.numerator) / digits.denominator;
}

}  // namespace

Numeral make_numeral(std::string_view whole, std::string_view fraction, int exponent,
                     Numeral::Notation notation) {
  DigitRun run;
  run.append(whole);
  run.append(fraction);
  Numeral numeral;
  numeral.notation = notation;
  numeral.digits = static_cast<int>(run.digits);
  numeral.last_place = exponent - count(fraction);
  numeral.padding = static_cast<int>(fraction.size() - (fraction.find_last_not_of('0') + 1));
  if (numeral.digits == 0) return numeral;

  numeral.significand = run.digits <= DigitRun::kChunk
                            ? Significand{low(run.leading)}
                            : long_significand(Integer(std::string(whole).append(fraction), 10));
  const int dropped = std::max(0, numeral.digits - static_cast<int>(DigitRun::kKept));
  const int scale = numeral.last_place + dropped;
  numeral.value = from_binary(to_binary(run.leading) * power_of_ten(scale), dropped == 0 && scale == 0);
  return numeral;
}

const Coefficient& one() {
  static const Coefficient value{make_integer("1")};
  return value;
}

Numeral negated(Numeral a) {
  a.negative = !a.negative && !is_absent(a);
  if (is_zero(a.value)) return a;
  a.value = -a.value;
  return a;
}

Numeral divided(Numeral a, const Numeral& divisor) {
  if (is_zero(a.value)) return a;
  a.value = a.value / divisor.value;
  a.notation = Numeral::Notation::fraction;
  if (a.significand.long_form || divisor.significand.long_form || a.significand.denominator != 1) {
    a.significand = long_significand(significand_of(a) / significand_of(divisor));
  } else {
    a.significand.denominator = divisor.significand.numerator;
  }
  return a;
}

Numeral scaled(Numeral a, int exponent) {
  if (is_absent(a)) return a;  // MATLAB prints a bare 0 only for an exact zero
  const ExtendedReal factor = from_binary(power_of_ten(exponent), false);
  a.value = a.value * factor;
  if (a.significand.long_form) {
    LongSignificand digits = *a.significand.long_form;
    digits.inherited_error = digits.inherited_error * factor;
    a.significand.long_form = std::make_shared<const LongSignificand>(std::move(digits));
  }
  if (a.notation == Numeral::Notation::integer) a.notation = Numeral::Notation::decimal;
  a.last_place += exponent;
  return a;
}

}  // namespace multroot::reading
