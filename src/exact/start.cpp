#include "exact/start.hpp"

#include <numbers>

#include "aberth/aberth.hpp"

namespace multroot::exact {
namespace {

/// Scaled roots beyond this, or its reciprocal, leave a double-double no room for its low half.
constexpr double kLargestRadius = 0x1p900;
/// Horner's rule in double-double errs by less than this part of the polygon's value for each coefficient:
/// 128 units of 2^-106, for its own step, the rounding of the coefficient, and that of 1/z.
constexpr double kStepRounding = 0x1p-99;

/// A point at each of the polygon's radii, turned by the golden angle from one to the next.
Start from_polygon(const ScaledPolynomial& p) {
  constexpr double kGoldenAngle = 2 * std::numbers::pi / (1 + std::numbers::phi);
  Start start{{}, std::vector<Value>(p.degree)};
  for (int j = 1; j <= p.degree; ++j) {
    const Complex point = std::polar(p.polygon[j] / p.polygon[j - 1], kGoldenAngle * j);
    start.points.push_back(to_big(extend(point, p.exponent[j] - p.exponent[j - 1] + p.x_exponent)));
  }
  return start;
}

/// Undoes the scalings of an evaluation at the scaled point y.
Value unscaled(const ScaledPolynomial& p, Complex y, const Evaluation<ComplexDoubleDouble>& at) {
  Estimate factor = is_outside(y) ? power(extend(y), p.degree) : Estimate{1};
  factor.exponent += at.exponent + p.p_exponent + p.degree * p.x_exponent;
  return {extend(rounded(at.value)) * factor,
          std::log2((p.degree + 1) * kStepRounding * at.size) + log2_modulus(factor)};
}

}  // namespace

Start starting_points(const IntegerPolynomial& p, const Options& options) {
  const ScaledPolynomial scaled = make_scaled(to_extended(p));
  if (!(scaled.radii.front() < kLargestRadius && scaled.radii.back() > 1 / kLargestRadius))
    return from_polygon(scaled);
  const std::vector<ComplexDoubleDouble> roots = find_simple_roots(scaled, options).roots;
  if (!std::ranges::all_of(roots, [](const auto& y) { return is_finite(rounded(y)); }))
    return from_polygon(scaled);

  std::vector<Evaluation<ComplexDoubleDouble>> evaluations(roots.size());
  Evaluator<ComplexDoubleDouble>(scaled, options.threads).evaluate(roots, evaluations);
  Start start;
  start.points.reserve(roots.size());
  start.values.reserve(roots.size());
  for (int i = 0; i < count(roots); ++i) {
    start.points.push_back(to_big(roots[i], scaled.x_exponent));
    start.values.push_back(unscaled(scaled, rounded(roots[i]), evaluations[i]));
  }
  return start;
}

}  // namespace multroot::exact
