#include "noise/spelling.hpp"

#include <algorithm>
#include <array>
#include <charconv>

namespace multroot {
namespace {

/// Double-double holds a number to this part of its size.
constexpr double kDoubleDoubleError = 0x1p-100;

/// Python writes the whole number 175 as 175.0, which shows no rounding.
bool is_whole(const Numeral& x) {
  return x.notation == Numeral::Notation::integer || (x.last_place == -1 && x.padding == 1);
}

bool is_printed_double(const Numeral& x) {
  const bool decimal = x.notation == Numeral::Notation::decimal;
  if (x.digits <=
      (decimal ? std::numeric_limits<double>::max_digits10 : std::numeric_limits<double>::digits10))
    return true;
  const DoubleDouble m = x.value.mantissa;
  return std::abs(m.lo) <=
         std::abs(m.hi) * std::max(decimal ? 0.5 * power_of_ten(1 - x.digits, 0) : 0, kDoubleDoubleError);
}

bool is_printed_float(const Numeral& x) {
  const double value = in_units(x.value).hi;
  if (!(std::abs(value) <= std::numeric_limits<float>::max()) || value == 0) return is_zero(x.value);
  const auto single = static_cast<float>(value);
  if (value == single || std::abs(value - single) <= 0.5 * power_of_ten(x.last_place, 0)) return true;
  std::array<char, 32> text{};
  double shortest = 0;
  std::from_chars(text.data(),
                  std::to_chars(text.begin(), text.end(), single, std::chars_format::scientific).ptr,
                  shortest);
  return value == shortest;
}

template <class Holds>
bool holds_for_all(const WrittenPolynomial& written, const Holds& holds) {
  return std::ranges::all_of(written.coefficients,
                             [&](const Coefficient& c) { return holds(c.re) && holds(c.im); });
}

void add_to_survey(const Numeral& x, Spelling& spelling) {
  if (x.notation == Numeral::Notation::fraction || (x.digits == 0 && x.padding <= 1)) return;
  const int needed = needed_digits(x);
  spelling.longest = std::max(spelling.longest, is_whole(x) ? needed : x.digits);
  spelling.longest_needed = std::max(spelling.longest_needed, needed);
  spelling.pointed = spelling.pointed || x.notation == Numeral::Notation::decimal;
  spelling.scientific = spelling.scientific || x.scientific;
  spelling.doubles = spelling.doubles && is_printed_double(x);
  if (is_whole(x)) return;
  spelling.place = std::min(spelling.place.value_or(x.last_place), x.last_place);
  spelling.padded = spelling.padded || (x.padding > 0 && (x.digits > 2 || x.padding > 1));
}

}  // namespace

double power_of_ten(int place, int unit) { return std::exp2(place * kBitsPerDigit - unit); }

int decade(const Numeral& x) {
  if (x.notation != Numeral::Notation::fraction) return x.last_place + x.digits - 1;
  return static_cast<int>(std::floor(log2_modulus(x.value) / kBitsPerDigit));
}

int needed_digits(const Numeral& x) {
  if (x.binary || x.significand.long_form) return x.digits - x.padding;
  int digits = x.digits;
  for (std::uint64_t rest = x.significand.numerator; rest > 0 && rest % 10 == 0; rest /= 10) --digits;
  return digits;
}

Spelling survey(const WrittenPolynomial& written) {
  Spelling spelling;
  for (const Coefficient& c : written.coefficients) {
    add_to_survey(c.re, spelling);
    add_to_survey(c.im, spelling);
  }
  if (!spelling.place) return spelling;
  int at_place = 0;
  spelling.fewest_to_place = std::numeric_limits<int>::max();
  spelling.aligned = holds_for_all(written,
                                   [&](const Numeral& x) {
                                     at_place += x.last_place == *spelling.place ? 1 : 0;
                                     return x.last_place == *spelling.place || is_zero(x.value) ||
                                            std::abs(in_units(x.value).hi) == 1;
                                   }) &&
                     at_place >= 2;
  for (const Coefficient& c : written.coefficients) {
    if (is_zero(c.re.value)) continue;
    spelling.fewest_to_place = std::min(spelling.fewest_to_place, decade(c.re) + 1 - *spelling.place);
  }
  return spelling;
}

int binary_grid(const WrittenPolynomial& written) {
  constexpr int kBits = std::numeric_limits<double>::digits - 1;
  int grid = std::numeric_limits<int>::max();
  for (const Coefficient& c : written.coefficients) {
    for (const ExtendedReal& x : {c.re.value, c.im.value}) {
      const int unused = std::min(kBits, std::countr_zero(std::bit_cast<std::uint64_t>(x.mantissa.hi)));
      if (!is_zero(x)) grid = std::min(grid, x.exponent - kBits + unused);
    }
  }
  return grid;
}

bool are_floats(const WrittenPolynomial& written) { return holds_for_all(written, is_printed_float); }

bool are_rounded_integers(const WrittenPolynomial& written) {
  constexpr int kTellingBits = 20;
  constexpr std::uint64_t kLastBits = 0xF;  // A double that uses none of these may be a round binary number.
  int zero_bits = 0;
  const bool all_doubles = holds_for_all(written, [&](const Numeral& x) {
    if (x.notation != Numeral::Notation::integer || !is_printed_double(x)) return false;
    const bool full = (std::bit_cast<std::uint64_t>(x.value.mantissa.hi) & kLastBits) != 0;
    const int beyond = x.value.exponent + 1 - std::numeric_limits<double>::digits;
    // Each decimal zero at the end accounts for a zero bit.
    if (full) zero_bits += std::max(0, beyond - (x.digits - needed_digits(x)));
    return true;
  });
  return all_doubles && zero_bits >= kTellingBits;
}

}  // namespace multroot
