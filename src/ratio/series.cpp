#include "ratio/series.hpp"

#include <algorithm>

namespace multroot {
namespace {

/// The relative rounding error of a complex product or quotient, and of the sum that it goes into.
constexpr double kRounding = 4 * kUnitRoundoff;
/// The series is scaled back to order one when it leaves the range from 1 / kDrift to kDrift.
constexpr double kDrift = 0x1p100;

Ball operator+(Ball a, Ball b) { return {a.centre + b.centre, a.radius + b.radius}; }
Ball operator-(Ball a, Ball b) { return {a.centre - b.centre, a.radius + b.radius}; }

Ball operator*(Ball a, Ball b) {
  const double size_a = modulus(a.centre);
  const double size_b = modulus(b.centre);
  return {times(a.centre, b.centre),
          a.radius * (size_b + b.radius) + size_a * (b.radius + kRounding * size_b)};
}

/// A real divisor divides each part, so that a quotient such as 6/3 comes out exact.
Ball operator/(Ball a, Ball b) {
  const Complex centre =
      b.centre.imag() == 0 ? a.centre / b.centre.real() : times(a.centre, reciprocal(b.centre));
  const double least = modulus(b.centre) - b.radius;
  if (!(least > 0)) return {centre, kInfinity};
  return {centre, (a.radius + modulus(centre) * b.radius) / least + 2 * kRounding * modulus(centre)};
}

Ball shifted(Ball a, int exponent) {
  return {multroot::shifted(a.centre, exponent), multroot::shifted(a.radius, exponent)};
}

}  // namespace

Series::Series(int length, Ball first, int exponent) : terms_(length), exponent_(exponent) {
  terms_[0] = first;
}

void Series::multiply(const LinearFactor& factor, int power) {
  const auto& [constant, slope] = factor;
  for (int done = 0; done < power; ++done) {
    for (int j = count(terms_) - 1; j > 0; --j) terms_[j] = terms_[j] * constant + terms_[j - 1] * slope;
    terms_[0] = terms_[0] * constant;
    normalize();
  }
  for (int done = 0; done > power; --done) {
    terms_[0] = terms_[0] / constant;
    for (int j = 1; j < count(terms_); ++j) terms_[j] = (terms_[j] - terms_[j - 1] * slope) / constant;
    normalize();
  }
}

Ball Series::coefficient(int j, int exponent) const {
  Ball ball = shifted(terms_[j], exponent_ + exponent);
  if (std::isnan(ball.radius) || !is_finite(ball.centre)) ball.radius = kInfinity;
  return ball;
}

void Series::normalize() {
  double size = 0;
  for (const Ball& term : terms_) size = std::max(size, largest_part(term.centre));
  if ((size > 1 / kDrift && size < kDrift) || size == 0 || !std::isfinite(size)) return;
  const int shift = binary_exponent(size);
  for (Ball& term : terms_) term = shifted(term, -shift);
  exponent_ += shift;
}

}  // namespace multroot
