#include "enclose/circles.hpp"

#include <algorithm>
#include <numbers>

#include "number/magnitude.hpp"

namespace multroot::enclosing {
namespace {

/// A distance errs by a few roundings, and by 2^-103 of the centre's modulus. With the radius at least
/// kLeastRadius of that modulus, taking kBlur of the radius off each gap covers both.
constexpr double kLeastRadius = 0x1p-80;
constexpr double kBlur = 0x1p-20;
/// For a centre at or next to the origin.
constexpr double kTinyRadius = 0x1p-990;

/// The first circle keeps this factor clear of the nodes inside it.
constexpr double kClearance = 1.05;
/// Each step goes this far past its estimate of log2 of the least radius, so that it is likely the last.
constexpr double kOvershoot = 0.02;
constexpr int kMaxSteps = 16;

double gap(double distance, double radius) { return std::abs(distance - radius) - kBlur * radius; }

}  // namespace

Circles::Circles(const Comparison& f) : f_(f), offsets_(f.nodes.size()), distances_(f.nodes.size()) {}

void Circles::centre_on(const ComplexDoubleDouble& centre) {
  from_origin_ = modulus(rounded(centre));
  for (int k = 0; k < count(f_.nodes); ++k) {
    const ComplexDoubleDouble& z = f_.nodes[k].place;
    offsets_[k] = {(z.re.hi - centre.re.hi) + (z.re.lo - centre.re.lo),
                   (z.im.hi - centre.im.hi) + (z.im.lo - centre.im.lo)};
    distances_[k] = offsets_[k] == 0.0 ? 0 : modulus(offsets_[k]);
  }
}

// A node at distance d in direction a is at least |d - r| from the point of the circle in direction b. That
// is blunt, since no point is nearest to all nodes at once. With t = min(d, r) / max(d, r), the series of the
// logarithm gives a factor exp(t - t cos(a - b)) more. Over all nodes, with their powers m, these factors
// multiply to at least exp(sum of m t - |sum of m t e^(ia)|).
double Circles::log_ratio(double radius) const {
  Product least_f(f_.leading);
  double corrections = 0;
  double pull = 0;
  Complex net_pull = 0;
  for (int k = 0; k < count(f_.nodes); ++k) {
    const Node& node = f_.nodes[k];
    const double d = distances_[k];
    const double clear = gap(d, radius);
    if (!(clear > 0 && clear < kInfinity)) return kInfinity;
    least_f.multiply(clear, node.power);
    if (node.correction != 0) corrections += node.correction / clear;
    const double inverse = 1 / std::max(d, radius);
    const double weight = node.power * (d > radius ? radius * inverse : 1);
    pull += weight * (d * inverse);
    net_pull += weight * (offsets_[k] * inverse);
  }
  const Magnitude envelope = f_.envelope.largest(gap(from_origin_, radius), from_origin_ + radius);
  const Magnitude blunt = envelope / least_f.value();
  const double gain = pull * (1 - kMargin) - modulus(net_pull);
  const double noise = std::log2(blunt.mantissa) + blunt.exponent - gain * std::numbers::log2e;
  if (std::isnan(noise) || std::isnan(corrections)) return kInfinity;
  return corrections == 0 ? noise : log2_sum(noise, std::log2(corrections));
}

// Between two nodes the log of the ratio is nearly convex in the log of the radius, so the secant method
// climbs to its first zero from below. The first step takes the steepest slope that the inner nodes allow.
double Circles::find_fence(double inner, double outer, int roots) const {
  double radius = std::max({kClearance * inner, kLeastRadius * from_origin_, kTinyRadius});
  double slope = roots * radius / (radius - inner);
  double previous = 0;
  double step = 0;
  for (int trial = 0; trial < kMaxSteps && radius < outer; ++trial) {
    const double ratio = log_ratio(radius);
    if (ratio < -kMargin) return radius;
    if (trial > 0) slope = (previous - ratio) / step;
    if (!(slope > 0 && ratio < kInfinity)) break;
    previous = ratio;
    step = ratio / slope + kOvershoot;
    const double half_way = std::exp2(step / 2);  // The whole factor can overflow.
    radius = radius * half_way * half_way;
  }
  return kInfinity;
}

}  // namespace multroot::enclosing
