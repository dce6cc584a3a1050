#include "enclose/circles.hpp"

#include <algorithm>
#include <numbers>

namespace multroot::enclosing {
namespace {

/// A distance errs by a few roundings, and by 2^-103 of the centre's modulus. With the radius at least
/// kLeastRadius of that modulus, taking kBlur of the radius off each gap covers both, for short arcs too.
constexpr double kLeastRadius = 0x1p-70;
constexpr double kBlur = 0x1p-20;
/// For a centre at or next to the origin.
constexpr double kTinyRadius = 0x1p-980;

double gap(double distance, double radius) { return std::abs(distance - radius) - kBlur * radius; }

}  // namespace

Circles::Circles(const Comparison& f) : f_(f), offsets_(f.nodes.size()), distances_(f.nodes.size()) {}

void Circles::centre_on(const ComplexDoubleDouble& centre) {
  centre_ = rounded(centre);
  for (int k = 0; k < count(f_.nodes); ++k) {
    const ComplexDoubleDouble& z = f_.nodes[k].place;
    offsets_[k] = {(z.re.hi - centre.re.hi) + (z.re.lo - centre.re.lo),
                   (z.im.hi - centre.im.hi) + (z.im.lo - centre.im.lo)};
    distances_[k] = offsets_[k] == 0.0 ? 0 : modulus(offsets_[k]);
  }
}

double Circles::least_radius() const { return std::max(kLeastRadius * modulus(centre_), kTinyRadius); }

// A node at distance d in direction a is at least |d - r| from the point of the circle in direction b. That
// is blunt, since no point is nearest to all nodes at once. With t = min(d, r) / max(d, r), the series of the
// logarithm gives a factor exp(t - t cos(a - b)) more. Over all nodes, with their powers m, these factors
// multiply to at least exp(sum of m t - |sum of m t e^(ia)|). If no node is inside, |f| is least on the rim.
template <bool Shifted>
Log2 Circles::bound(Complex shift, double radius) const {
  Product least_f(f_.leading);
  double corrections = 0;
  double pull = 0;
  Complex net_pull = 0;
  for (int k = 0; k < count(f_.nodes); ++k) {
    const Node& node = f_.nodes[k];
    const Complex offset = offsets_[k] - shift;
    const double d = Shifted ? modulus(offset) : distances_[k];
    const double clear = gap(d, radius);
    if (!(clear > 0 && clear < kInfinity) || (Shifted && d < radius)) return kInfinity;
    least_f.multiply(clear, node.power);
    if (node.correction != 0) corrections += node.correction / clear;
    const double inverse = 1 / std::max(d, radius);
    const double weight = node.power * (d > radius ? radius * inverse : 1);
    pull += weight * (d * inverse);
    net_pull += weight * (offset * inverse);
  }
  const double from_origin = modulus(centre_ + shift);
  const Magnitude envelope = f_.envelope.largest(gap(from_origin, radius), from_origin + radius);
  const Magnitude blunt = envelope / least_f.value();
  const double gain = pull * (1 - kMargin) - modulus(net_pull);
  const Log2 noise = std::log2(blunt.mantissa) + blunt.exponent - gain * std::numbers::log2e;
  if (std::isnan(noise) || std::isnan(corrections)) return kInfinity;
  return corrections == 0 ? noise : log2_sum(noise, std::log2(corrections));
}

Log2 Circles::on_circle(double radius) const { return bound<false>(0, radius); }

// The disc is wider than the arc needs by what an arc exceeds its chord, which covers the rounding of the
// angles.
Log2 Circles::on_arc(double radius, Complex direction, double half_angle) const {
  return bound<true>(radius * direction, radius * half_angle);
}

}  // namespace multroot::enclosing
