// What the way in which numbers are written shows of them.
#pragma once

#include <numbers>
#include <optional>

#include "poly/written.hpp"

namespace multroot {

inline constexpr double kBitsPerDigit = std::numbers::ln10 / std::numbers::ln2;

inline ExtendedComplex value_of(const Coefficient& c) { return make_complex(c.re.value, c.im.value); }

/// 10^place / 2^unit.
double power_of_ten(int place, int unit);

/// The power of ten of the first digit of x, which is not zero.
int decade(const Numeral& x);

/// The digits of x from the first to the last that is not zero.
int needed_digits(const Numeral& x);

/// A survey of all numbers in a list that are not fractions.
struct Spelling {
  int longest = 0;             ///< the most significant digits shown, but for zeros that end a whole number
  int longest_needed = 0;      ///< the same without any zeros at the end
  std::optional<int> place{};  ///< the finest last place among the numbers that are not whole
  int fewest_to_place = 0;     ///< the digits that the smallest number has down to that place
  bool aligned = true;         ///< two or more numbers end at that place, and none but a 1 ends before it
  bool pointed = false;        ///< some number has a point or an exponent
  bool scientific = false;     ///< some number has an exponent
  bool padded = false;         ///< some decimal ends in a zero that only a fixed format would print
  bool doubles = true;         ///< every number is a double, printed to the digits shown
};

Spelling survey(const WrittenPolynomial& written);

/// The exponent of the largest power of two of which all numbers, as doubles, are multiples.
int binary_grid(const WrittenPolynomial& written);

/// Whether every number is a float, in its shortest spelling or printed to the digits shown.
bool are_floats(const WrittenPolynomial& written);

/// Whether several whole numbers beyond a double's digits end exactly where a double's bits do. Exact ones
/// do that by a chance of less than one in a million.
bool are_rounded_integers(const WrittenPolynomial& written);

}  // namespace multroot
