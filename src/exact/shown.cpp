#include "exact/shown.hpp"

#include <tuple>

#include "support/trace.hpp"

namespace multroot::exact {
namespace {

/// Covers the rounding of the logarithms in which bounds are kept.
constexpr Log2 kBoundMargin = 1e-6;

/// As printf's %#g would write it, but with no bare point.
std::string to_text(const BigFloat& x, int digits, mpfr_rnd_t rounding) {
  if (is_zero(x)) return "0";
  std::string text(std::max(digits + 2, 7), '\0');
  mpfr_exp_t point = 0;
  mpfr_get_str(text.data(), &point, 10, digits, x, rounding);
  const std::string sign = text.front() == '-' ? "-" : "";
  const char* const figures = text.c_str() + sign.size();
  const auto with_point_after = [&](int place) {
    return sign + printed("%.*s%s%s", place, figures, place < digits ? "." : "", figures + place);
  };
  if (point > digits || point < -3)
    return with_point_after(1) + printed("e%+03ld", static_cast<long>(point - 1));
  if (point <= 0) return sign + printed("0.%.*s%s", static_cast<int>(-point), "000", figures);
  return with_point_after(static_cast<int>(point));
}

struct Rounded {
  std::string text = "0";
  Log2 error = -kInfinity;
};

Rounded round_part(const BigFloat& x, Log2 radius, int most_digits) {
  if (is_zero(x)) return {};
  const Log2 size = log2_modulus(x);
  const double to_radius = std::floor(size / kLog2Of10) - std::floor(radius / kLog2Of10) + 1;
  const double supported =
      std::isinf(radius) ? std::numeric_limits<double>::max_digits10 : std::max(1.0, to_radius);
  const int digits = static_cast<int>(std::min<double>(most_digits, supported));
  Rounded rounded{to_text(x, digits, MPFR_RNDN)};
  BigFloat read_back(whole_bits(digits * kLog2Of10 + 32));
  const bool inexact = mpfr_strtofr(read_back, rounded.text.c_str(), nullptr, 10, MPFR_RNDN) != 0;
  if (inexact) rounded.error = size + 1 - static_cast<double>(read_back.precision());
  mpfr_sub(read_back, read_back, x, MPFR_RNDA);
  rounded.error = log2_sum(rounded.error, log2_modulus(read_back));
  return rounded;
}

std::string bound_text(Log2 bound) {
  if (std::isinf(bound)) return bound > 0 ? "inf" : "0";
  const double whole = std::floor(bound);
  const Estimate value{std::exp2(bound - whole + kBoundMargin), static_cast<int>(whole)};
  return to_text(to_big(value).re, 2, MPFR_RNDU);
}

/// How far the shortest decimal for a double may lie from it.
double spelling_error(double x) {
  const bool spelled_in_full = std::abs(x) < 0x1p53 && x == std::trunc(x);
  return spelled_in_full ? 0 : kUnitRoundoff * std::abs(x);
}

/// Compares the leading 53 bits, whatever the exponents.
int compare_roughly(const BigFloat& a, const BigFloat& b) {
  const auto key = [](const BigFloat& x) {
    long exponent = 0;
    const double mantissa = mpfr_get_d_2exp(&exponent, x, MPFR_RNDN);
    const int sign = mpfr_sgn(x);
    return std::tuple(sign, sign * exponent, mantissa);
  };
  const auto order = key(a) <=> key(b);
  return order < 0 ? -1 : static_cast<int>(order > 0);
}

}  // namespace

bool fits_double(const BigComplex& z) {
  const Estimate rough = estimate(z);
  return is_zero(rough) || std::isnormal(largest_part(in_units(rough)));
}

Root nearest_doubles(const Disc& disc, int multiplicity) {
  constexpr double kNoNumber = std::numeric_limits<double>::quiet_NaN();
  if (!fits_double(disc.centre)) return {{kNoNumber, kNoNumber}, multiplicity, kInfinity};
  const Complex value =  // -0 + 0 is 0
      Complex(mpfr_get_d(disc.centre.re, MPFR_RNDN), mpfr_get_d(disc.centre.im, MPFR_RNDN)) + Complex(0, 0);
  const Estimate rounding = estimate_difference(disc.centre, to_big(to_double_double(value), 0));
  const Log2 spelling = std::log2(spelling_error(value.real()) + spelling_error(value.imag()));
  const Log2 bound = log2_sum(disc.radius, log2_sum(log2_modulus(rounding), spelling));
  const double radius = bound == -kInfinity ? 0 : std::nextafter(std::exp2(bound + kBoundMargin), kInfinity);
  return {value, multiplicity, radius, radius};
}

Decimal to_decimal(const Disc& disc, int digits) {
  Rounded re = round_part(disc.centre.re, disc.radius, digits);
  Rounded im = round_part(disc.centre.im, disc.radius, digits);
  const Log2 rounding = 0.5 * log2_sum(2 * re.error, 2 * im.error);
  return {std::move(re.text), std::move(im.text), bound_text(log2_sum(disc.radius, rounding))};
}

int correct_digits(const Decimal& decimal, int most) {
  const auto size_of = [](const std::string& text) {
    BigFloat x;
    mpfr_set_str(x, text.c_str(), 10, MPFR_RNDN);
    return mpfr_inf_p(x) != 0 ? kInfinity : log2_modulus(x) / kLog2Of10;
  };
  const double bound = size_of(decimal.error_bound);
  if (bound == -kInfinity) return most;
  const double first_place = std::floor(std::max(size_of(decimal.re), size_of(decimal.im)));
  return static_cast<int>(std::clamp<double>(std::floor(first_place + 1 - bound), 0, most));
}

bool comes_before(const BigComplex& a, const BigComplex& b) {
  int order = compare_roughly(a.re, b.re);
  if (order == 0) order = compare_roughly(a.im, b.im);
  if (order == 0) order = mpfr_cmp(a.re, b.re);
  return (order == 0 ? mpfr_cmp(a.im, b.im) : order) < 0;
}

}  // namespace multroot::exact
