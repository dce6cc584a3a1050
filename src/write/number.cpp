#include "write/number.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>

#include "number/extended.hpp"

namespace multroot::writer {
namespace {

/// A double carries no more significant digits than this for sure.
constexpr int kSureDigits = std::numeric_limits<double>::digits10;
/// Digits shown past the leading digit of the bound.
constexpr int kGuardDigits = 2;
/// Digits shown of a root whose bound supports none, so that the rows can still be told apart.
constexpr int kLeastDigits = 4;
/// A value good to this many digits is as good as exact, and needs no zeros to show it.
constexpr int kExactDigits = 22;
/// Below the last digit of any double.
constexpr int kLowestPlace = -400;

template <class... Format>
void append_chars(std::string& out, double x, Format... format) {
  std::array<char, 48> text{};
  char* const end = std::to_chars(text.begin(), text.end(), x == 0 ? 0.0 : x, format...).ptr;
  out.append(text.data(), static_cast<std::size_t>(end - text.data()));
}

bool reads_back_as(const std::string& text, double x) {
  double value = 0;
  std::from_chars(text.data(), text.data() + text.size(), value);
  return value == x;
}

/// The power of ten of the first digit of a positive, finite x.
int first_place(double x) { return static_cast<int>(std::floor(std::log10(x))); }

/// |text - x|, for the text of x in at most 17 significant digits.
double distance(std::string_view text, double x) {
  if (x == 0 || !std::isfinite(x)) return 0;
  const std::size_t end = std::min(text.find('e'), text.size());
  int place = end < text.size() ? std::stoi(std::string(text.substr(end + 1))) : 0;
  if (const std::size_t point = text.find('.'); point < end) place -= static_cast<int>(end - point - 1);
  DoubleDouble digits;
  for (const char c : text.substr(0, end)) {
    if (c >= '0' && c <= '9') digits = digits * DoubleDouble{10} + DoubleDouble{static_cast<double>(c - '0')};
  }
  const ExtendedReal scale = power(extend(DoubleDouble{10}), std::abs(place));
  const ExtendedReal value = place < 0 ? extend(digits) / scale : extend(digits) * scale;
  return std::abs(rounded(in_units(value + extend(DoubleDouble{-std::abs(x)}))));
}

}  // namespace

void append_round_trip(std::string& out, double x) {
  // Left to choose, to_chars spells out 1.2345678901234567e20 as an integer, which overflows in readers.
  if (std::abs(x) >= 0x1p53) {
    append_chars(out, x, std::chars_format::scientific);
  } else {
    append_chars(out, std::isnan(x) ? std::abs(x) : x);
  }
}

std::string significant(double x, int digits) {
  std::string out;
  append_chars(out, std::isnan(x) ? std::abs(x) : x, std::chars_format::general, digits);
  return out;
}

std::string rounded_at(double x, int place) {
  if (x == 0 || !std::isfinite(x)) return significant(x, 1);
  const int first = first_place(std::abs(x));
  if (first < place) return "0";
  std::string out;
  const int last = std::max(place, first - kSureDigits);
  if (first >= -4 && last <= 0) {  // as %g chooses
    append_chars(out, x, std::chars_format::fixed, -last);
  } else {
    append_chars(out, x, std::chars_format::scientific, first - last);
  }
  if (last == place || (first - place < kExactDigits && reads_back_as(out, x))) return out;
  out.clear();
  append_round_trip(out, x);
  return out;
}

int last_place(const Root& root) {
  const double size = std::max(std::abs(root.value.real()), std::abs(root.value.imag()));
  if (root.error_bound <= 0 || size == 0 || !std::isfinite(size)) return kLowestPlace;
  const int coarsest = first_place(size) + 1 - kLeastDigits;
  if (!std::isfinite(root.error_bound)) return coarsest;
  return std::min(coarsest, first_place(root.error_bound) - kGuardDigits);
}

Printed print_at(std::complex<double> z, int place) {
  Printed printed{rounded_at(z.real(), place), rounded_at(z.imag(), place)};
  printed.distance = modulus(Complex(distance(printed.re, z.real()), distance(printed.im, z.imag())));
  return printed;
}

std::string rounded_up(double bound) {
  if (bound <= 0 || !std::isfinite(bound)) return significant(bound, 1);
  std::string text;  // "d.ddde-xx", or "de-xx" if one digit is all of it
  append_chars(text, bound, std::chars_format::scientific);
  const int digit = text[0] - '0' + (text[1] == '.' ? 1 : 0);
  const int exponent = std::stoi(text.substr(text.find('e') + 1));
  return fmt::format("{}e{:+03}", digit == 10 ? 1 : digit, digit == 10 ? exponent + 1 : exponent);
}

std::string complex_text(const Root& root) {
  const int place = last_place(root);
  const double imag = root.value.imag();
  std::string real = rounded_at(root.value.real(), place);
  if (imag == 0) return real;
  return fmt::format("{}{}{}i", real, imag < 0 ? '-' : '+', rounded_at(std::abs(imag), place));
}

}  // namespace multroot::writer
