#include "solve/problem.hpp"

#include <algorithm>
#include <numbers>

namespace multroot {
namespace {

constexpr double kBitsPerDigit = std::numbers::ln10 / std::numbers::ln2;
/// A coefficient far under the polygon is what cancellation left, and its digits are not all good:
/// its noise is at least this part of what a coefficient on the polygon would have.
constexpr double kCancelled = 1e-2;
/// Weights further apart than this are more than least squares in double can honour.
constexpr double kWidestSpread = 1e-12;
/// Noise is capped at this many times the polygon, where the coefficient says nothing any more.
constexpr double kLargestNoise = 1e6;

int decade(const Numeral& x) {
  if (x.notation != Numeral::Notation::fraction) return x.last_place + x.digits - 1;
  return static_cast<int>(std::floor(log2_modulus(x.value) / kBitsPerDigit));
}

/// The rounding of one real number, in units of 2^unit.
double rounding(const Numeral& x, const Reading& reading, int unit) {
  std::optional<int> place = reading.place;
  if (reading.digits > 0 && !is_zero(x.value)) {
    const int by_digits = decade(x) + 1 - reading.digits;
    place = std::max(place.value_or(by_digits), by_digits);
  }
  return place ? 0.5 * std::exp2(*place * kBitsPerDigit - unit) : 0;
}

double noise_of(const Problem& problem, int j, int leading_zeros) {
  const Reading& reading = problem.reading;
  const ScaledPolynomial& p = problem.p;
  const Coefficient& c = problem.written[j];
  const int unit = p.exponent[j] + p.p_exponent + j * p.x_exponent;
  double noise = reading.floor * p.polygon[j];
  if (!reading.each.empty()) return std::max(noise, shifted(reading.each[leading_zeros + j], -unit));
  if (reading.digits == 0 && !reading.place) return noise;
  // A bare leading 1 among numbers of fixed decimals marks a monic polynomial, and is not rounded.
  if (j == 0 && reading.place && c.re.digits - c.re.padding == 1 && c.re.last_place > *reading.place &&
      is_zero(c.im.value) && in_units(c.re.value).hi == 1) {
    return std::max(noise, kCancelled * rounding(c.re, reading, unit));
  }
  if (reading.digits > 0) {
    const double part = is_zero(c) ? 1 : kCancelled;
    noise = std::max(noise, part * std::exp2(-reading.digits * kBitsPerDigit) * p.polygon[j]);
  }
  return std::max(
      noise, modulus(Complex(rounding(c.re, reading, unit), p.real ? 0 : rounding(c.im, reading, unit))));
}

}  // namespace

Problem make_problem(const WrittenPolynomial& written, const Reading& reading) {
  const std::vector<Coefficient>& all = written.coefficients;
  const auto nonzero = [](const Coefficient& c) { return !is_zero(c); };
  const auto first = std::ranges::find_if(all, nonzero);
  const auto end = std::find_if(all.rbegin(), all.rend(), nonzero).base();
  std::vector<ExtendedComplex> values(end - first);
  std::transform(first, end, values.begin(), value_of);

  Problem problem{{first, end}, static_cast<int>(all.end() - end), reading, make_scaled(values)};
  ScaledPolynomial& p = problem.p;
  p.noise.resize(p.degree + 1);
  for (int j = 0; j <= p.degree; ++j) {
    p.noise[j] = std::min(kLargestNoise, noise_of(problem, j, static_cast<int>(first - all.begin())));
    problem.relative_noise = std::max(problem.relative_noise, p.noise[j] / p.polygon[j]);
  }
  for (double& noise : p.noise)
    noise = std::max(noise, kWidestSpread * std::min(1.0, problem.relative_noise));
  return problem;
}

}  // namespace multroot
