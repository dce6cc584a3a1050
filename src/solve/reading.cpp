#include "solve/reading.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <climits>

namespace multroot {
namespace {

using Kind = Uncertainty::Kind;

/// As kFewestDigits, for decimals.
constexpr int kFewestDecimals = 3;
/// From this length on, a single number is enough to show a rounding.
constexpr int kTellingDigits = 6;
/// Doubles are printed with 15 to 17 digits.
constexpr int kFewestDoubleDigits = 15;
constexpr int kMostDoubleDigits = 17;
/// A float needs 8 or 9 digits about half of the time.
constexpr int kFewestSingleDigits = 8;
/// Rounding to a float, and then to its shortest spelling.
constexpr double kSingleNoise = 0x1.8p-24;
/// A decimal of q places is a multiple of 2^-q by a chance of 5^-q; this many places in all are no chance.
constexpr int kTellingDyadicPlaces = 5;

/// Python writes the whole number 175 as 175.0, which shows no rounding.
bool is_whole(const Numeral& x) {
  return x.notation == Numeral::Notation::integer || (x.last_place == -1 && x.padding == 1);
}

int significant_digits(const Numeral& x) { return is_whole(x) ? x.digits - x.padding : x.digits; }

/// Whether x is a double, printed to the digits shown.
bool is_printed_double(const Numeral& x) {
  const DoubleDouble m = x.value.mantissa;
  if (x.digits <= kMostDoubleDigits && x.notation == Numeral::Notation::decimal) return true;
  const double last_unit = x.notation == Numeral::Notation::decimal ? std::pow(10.0, 1 - x.digits) : 0;
  return std::abs(m.lo) <= std::abs(m.hi) * std::max(0.5 * last_unit, kExactNoise);
}

/// Calls visit for each real number written that is not a fraction or a plain zero.
template <class Visit>
void for_each_numeral(const WrittenPolynomial& written, const Visit& visit) {
  for (const Coefficient& c : written.coefficients) {
    for (const Numeral* x : {&c.re, &c.im}) {
      if (x->notation != Numeral::Notation::fraction && (x->digits > 0 || x->padding > 1)) visit(*x);
    }
  }
}

/// What the spelling shows. Only numbers that are not plainly whole, or are of full length, have a say.
struct Census {
  int digits = 0;        ///< the longest
  int place = INT_MAX;   ///< the finest last place
  int decimals = 0;      ///< numbers that are not plainly whole
  int full_length = 0;   ///< numbers within one digit of the longest
  int long_whole = 0;    ///< those of them that are whole
  int at_place = 0;      ///< decimals that end at the finest place
  bool pointed = false;  ///< some number has a point or an exponent
  bool padded = false;   ///< some decimal ends in a zero that only a fixed format would print
  bool all_doubles = true;
};

Census take_census(const WrittenPolynomial& written) {
  Census census;
  for_each_numeral(written, [&](const Numeral& x) {
    census.digits = std::max(census.digits, significant_digits(x));
    census.pointed = census.pointed || x.notation == Numeral::Notation::decimal;
    census.all_doubles = census.all_doubles && is_printed_double(x);
    if (is_whole(x)) return;
    ++census.decimals;
    census.place = std::min(census.place, x.last_place);
    census.padded = census.padded || (x.padding > 0 && (x.digits > 2 || x.padding > 1));
  });
  for_each_numeral(written, [&](const Numeral& x) {
    const bool full = significant_digits(x) >= census.digits - 1;
    census.full_length += full ? 1 : 0;
    census.long_whole += full && is_whole(x) ? 1 : 0;
    const int dropped_zeros = -census.place >= kTellingDigits && census.digits < kFewestDoubleDigits ? 1 : 0;
    census.at_place += !is_whole(x) && x.last_place <= census.place + dropped_zeros ? 1 : 0;
  });
  return census;
}

/// Whether all decimals are binary fractions written out, such as 13.53515625.
bool is_dyadic(const WrittenPolynomial& written) {
  int places = 0;
  bool dyadic = true;
  for_each_numeral(written, [&](const Numeral& x) {
    const int own_places = -x.last_place - x.padding;
    if (own_places <= 0) return;
    const double scaled = in_units(x.value, -own_places).hi;
    dyadic = dyadic && scaled == std::round(scaled) && scaled != 0;
    places += own_places;
  });
  return dyadic && places >= kTellingDyadicPlaces;
}

/// Of the numbers that are not plainly whole, of which there must be one.
int median_digits(const WrittenPolynomial& written) {
  std::vector<int> lengths;
  for_each_numeral(written, [&](const Numeral& x) {
    if (!is_whole(x)) lengths.push_back(x.digits);
  });
  std::ranges::sort(lengths);
  return lengths[lengths.size() / 2];
}

/// Whether x is a float, spelled with the fewest digits that give it back, or as the double that holds it.
bool is_printed_single(const Numeral& x) {
  const double value = in_units(x.value).hi;
  if (value == 0 || !(std::abs(value) <= std::numeric_limits<float>::max())) return is_zero(x.value);
  const auto single = static_cast<float>(value);
  std::array<char, 32> text{};
  double shortest = 0;
  std::from_chars(text.data(), std::to_chars(text.begin(), text.end(), single).ptr, shortest);
  return value == shortest || value == single;
}

/// Numbers of few digits are all floats, and so are short binary fractions; neither shows anything.
bool shows_singles(const WrittenPolynomial& written, const Census& census) {
  constexpr std::uint32_t kLastBits = 7;
  int telling = 0;
  bool singles = census.digits >= kFewestSingleDigits;
  for_each_numeral(written, [&](const Numeral& x) {
    singles = singles && is_printed_single(x);
    if (!singles || is_whole(x) || x.digits - x.padding < kFewestSingleDigits) return;
    if ((std::bit_cast<std::uint32_t>(static_cast<float>(in_units(x.value).hi)) & kLastBits) == 0) return;
    telling += x.digits < kFewestDoubleDigits ? 1 : 2;
  });
  return singles && telling >= 2 && 4 * telling >= census.decimals;
}

bool shows_fixed_digits(const Census& c) {
  const int fewest = c.digits >= kTellingDigits ? 1 : 2;
  return c.decimals > 0 && (c.digits >= kFewestDigits || c.padded) && c.full_length >= fewest &&
         2 * c.full_length >= c.decimals + c.long_whole;
}

/// Some printers drop trailing zeros; but doubles in shortest form often end at one place by chance.
bool shows_fixed_decimals(const Census& c) {
  return (c.digits >= kFewestDigits || c.place <= -kFewestDecimals || c.padded) && c.at_place >= 2 &&
         3 * c.at_place >= (c.digits < kFewestDoubleDigits ? 2 : 3) * c.decimals;
}

Reading as_doubles() { return {.kind = Kind::double_precision, .floor = kUnitRoundoff, .open = true}; }

Reading as_digits(int digits) { return {.kind = Kind::significant_digits, .given = true, .digits = digits}; }

Reading infer(const WrittenPolynomial& written) {
  const Census census = take_census(written);
  if (!census.pointed) return {};
  const bool by_digits = shows_fixed_digits(census);
  const bool by_place = shows_fixed_decimals(census);
  const bool is_short = census.digits < kFewestDoubleDigits;
  const bool is_long = census.digits > kMostDoubleDigits && !census.all_doubles && census.decimals > 0;
  if (shows_singles(written, census)) {
    return {.kind = Kind::single_precision,
            .place = by_place ? std::optional(census.place) : std::nullopt,
            .floor = kSingleNoise};
  }
  if (is_short && (!(by_digits || by_place) || is_dyadic(written))) return as_doubles();

  // Whichever of the two roundings is not the true one gives the smaller uncertainty, so both may apply.
  Reading reading = as_doubles();
  if (by_place) reading.place = census.place;
  if (is_long || (by_digits && census.digits <= kFewestDoubleDigits)) reading.digits = census.digits;
  if (is_long) reading.floor = kExactNoise;
  if (is_short || is_long || reading.digits > 0) {
    const bool fixed_point = by_place && (!by_digits || census.at_place == census.decimals);
    reading.kind = fixed_point && census.place < 0 ? Kind::decimals : Kind::significant_digits;
    if (reading.kind == Kind::significant_digits) reading.digits = census.digits;
  }
  reading.open = !is_short;
  return reading;
}

}  // namespace

Reading choose_reading(const WrittenPolynomial& written, const Options& options) {
  if (options.digits) return as_digits(*options.digits);
  if (options.tolerance) {
    return {.kind = Kind::tolerance, .given = true, .floor = std::max(*options.tolerance, kExactNoise)};
  }
  if (!options.uncertainties.empty()) {
    return {.kind = Kind::per_coefficient, .given = true, .each = options.uncertainties};
  }
  if (options.exact || written.stated_exact) return {.given = true};
  if (written.stated_digits) return as_digits(*written.stated_digits);
  return infer(written);
}

std::optional<Reading> coarser_reading(const WrittenPolynomial& written, const Reading& chosen) {
  if (chosen.given || (chosen.kind != Kind::double_precision && !is_exact(chosen))) return std::nullopt;
  const Census census = take_census(written);
  if (is_exact(chosen)) {
    return census.digits >= kMostDoubleDigits && census.all_doubles ? std::optional(as_doubles())
                                                                    : std::nullopt;
  }
  const bool few = census.decimals > 0 && census.digits > 1 && census.digits < kFewestDoubleDigits;
  return few ? std::optional(as_digits(std::max(2, median_digits(written)))) : std::nullopt;
}

}  // namespace multroot
