#include "poly/scaled.hpp"

#include <algorithm>

namespace multroot {
namespace {

/// Plain arithmetic has 2^+-1022 to work in. These leave room for the low half of a double-double,
/// for squared distances between roots, and for partial products that overshoot.
constexpr double kPlainRange = 1400;
constexpr double kPlainRadius = 0x1p60;

/// The vertices of the upper convex hull of the points (j, height[j]).
std::vector<int> upper_hull(const std::vector<double>& height) {
  std::vector<int> hull;
  hull.reserve(height.size());
  for (int j = 0; j < count(height); ++j) {
    if (height[j] == -kInfinity) continue;
    while (hull.size() > 1) {
      const int a = hull[hull.size() - 2];
      const int b = hull.back();
      if ((height[b] - height[a]) * (j - b) > (height[j] - height[b]) * (b - a)) break;
      hull.pop_back();
    }
    hull.push_back(j);
  }
  return hull;
}

}  // namespace

ScaledPolynomial make_scaled(std::span<const ExtendedComplex> coefficients) {
  const int n = count(coefficients) - 1;
  std::vector<double> height(n + 1);
  std::ranges::transform(coefficients, height.begin(), log2_modulus<ComplexDoubleDouble>);

  ScaledPolynomial p;
  p.degree = n;
  p.x_exponent = n == 0 ? 0 : static_cast<int>(std::lround((height[n] - height[0]) / n));
  for (int j = 0; j <= n; ++j) height[j] -= static_cast<double>(j) * p.x_exponent;

  p.radii.resize(n);
  const std::vector<int> hull = upper_hull(height);
  for (int h = 1; h < count(hull); ++h) {
    const int from = hull[h - 1];
    const double slope = (height[hull[h]] - height[from]) / (hull[h] - from);
    for (int j = from + 1; j < hull[h]; ++j) height[j] = height[from] + slope * (j - from);
    std::fill(p.radii.begin() + from, p.radii.begin() + hull[h], std::exp2(slope));
  }

  const auto [lowest, highest] = std::ranges::minmax(height);
  p.p_exponent = static_cast<int>((lowest + highest) / 2);
  p.plain = highest - lowest < kPlainRange &&
            (n == 0 || (p.radii.front() < kPlainRadius && p.radii.back() > 1 / kPlainRadius));

  p.coefficients.resize(n + 1);
  p.polygon.resize(n + 1);
  p.exponent.resize(n + 1);
  p.step.assign(n + 1, 1);
  for (int j = 0; j <= n; ++j) {
    const int unit = static_cast<int>(std::floor(height[j]));
    p.coefficients[j] = in_units(coefficients[j], unit + j * p.x_exponent);
    p.polygon[j] = std::exp2(height[j] - unit);
    p.exponent[j] = unit - p.p_exponent;
    if (j > 0) p.step[j] = shifted(1.0, p.exponent[j - 1] - p.exponent[j]);
    p.real = p.real && p.coefficients[j].im.hi == 0;
  }
  return p;
}

std::vector<Complex> rounded(std::span<const ComplexDoubleDouble> values) {
  std::vector<Complex> result(values.size());
  std::ranges::transform(values, result.begin(), [](const ComplexDoubleDouble& z) { return rounded(z); });
  return result;
}

}  // namespace multroot
