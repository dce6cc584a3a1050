#include "routes/samples/samples.hpp"

#include <algorithm>
#include <numbers>

#include "poly/evaluate.hpp"

namespace multroot {
namespace {

/// Points per correlation length of the noise, in radius and in angle, at a low degree; fewer at a high one.
constexpr double kDensity = 1.15;
constexpr double kMostSamples = 3000;
/// The spacing in radians, and in log radius, where the noise hardly changes.
constexpr double kWidestSpacing = 0.5;
/// The circles reach this factor beyond the Newton polygon's radii.
constexpr double kMargin = 3;
/// p'/p is linear in the noise only while that is a small part of p.
constexpr double kLargestNoise = 0.03;

/// The noise in p on one circle, as a random sum over the powers e of x.
struct CircleNoise {
  double mean = 0;      ///< of e, weighted by the squares of the terms
  double variance = 0;  ///< of e
  double likely = 0;    ///< the root of the sum of squares over the sum of moduli
};

CircleNoise circle_noise(std::span<const double> log_noise, double log_radius) {
  const int n = count(log_noise) - 1;
  double top = -kInfinity;
  for (int j = 0; j <= n; ++j) top = std::max(top, log_noise[j] + (n - j) * log_radius);
  double sum = 0;
  std::array<double, 3> moments{};
  for (int j = 0; j <= n; ++j) {
    const double power = n - j;
    const double term = std::exp(log_noise[j] + power * log_radius - top);
    sum += term;
    moments = {moments[0] + term * term, moments[1] + term * term * power,
               moments[2] + term * term * power * power};
  }
  const double mean = moments[1] / moments[0];
  return {mean, std::max(0.0, moments[2] / moments[0] - mean * mean), std::sqrt(moments[0]) / sum};
}

}  // namespace

std::vector<Sample> sample_log_derivative(const ScaledPolynomial& p, int threads) {
  std::vector<double> log_noise(p.degree + 1);
  for (int j = 0; j <= p.degree; ++j) log_noise[j] = std::log(p.noise[j]) + p.exponent[j] * std::numbers::ln2;
  // The circles hold about pi n density^2 points in all.
  const double density = std::min(kDensity, std::sqrt(kMostSamples / (std::numbers::pi * p.degree)));

  std::vector<ComplexDoubleDouble> points;
  std::vector<CircleNoise> noises;
  const double last = std::log(p.radii.front() * kMargin);
  for (double at = std::log(p.radii.back() / kMargin); at < last;) {
    const CircleNoise noise = circle_noise(log_noise, at);
    const double spacing = std::min(kWidestSpacing, 1 / (density * std::sqrt(noise.variance)));
    const int angles = 2 * static_cast<int>(std::ceil(std::numbers::pi / spacing));
    for (int t = 0; t < angles; ++t) {
      points.push_back(to_double_double(std::polar(std::exp(at), 2 * std::numbers::pi * (t + 0.5) / angles)));
      noises.push_back(noise);
    }
    // The variance can grow fast, and a long step would leap over the circles that matter most.
    double step = spacing;
    while (circle_noise(log_noise, at + step).mean - noise.mean > 4 / (density * density * step)) step /= 2;
    at += step;
  }
  std::vector<Evaluation<ComplexDoubleDouble>> values(points.size());
  Evaluator<ComplexDoubleDouble>(p, threads).evaluate(points, values);

  std::vector<Sample> samples;
  for (int i = 0; i < count(points); ++i) {
    const double relative = noises[i].likely * values[i].noise / modulus(rounded(values[i].value));
    if (!(relative < kLargestNoise)) continue;
    // Noise e changes x p'/p by (x e' - e x p'/p) / p.
    const ComplexDoubleDouble ratio = values[i].slope / values[i].value;
    const double spread = std::sqrt(noises[i].variance + squared(rounded(ratio) - noises[i].mean));
    const Complex point = rounded(points[i]);
    samples.push_back({point, ratio / points[i], modulus(point) / (relative * spread)});
  }
  return samples;
}

}  // namespace multroot
