#include "enclose/radius.hpp"

#include <algorithm>
#include <array>
#include <numbers>
#include <optional>

namespace multroot::enclosing {
namespace {

/// The first circle keeps this factor clear of the nodes inside it.
constexpr double kClearance = 1.05;
/// Each step goes this far past its estimate of log2 of the least radius, so that it is likely the last.
constexpr double kOvershoot = 0.02;
constexpr int kMaxSteps = 16;

/// A circle starts as this many arcs, which are halved where they fail.
constexpr int kFirstArcs = 8;
/// The ratio at single points is brought under 1 by this many bits for each root inside, but by one bit at
/// most. That room lets arcs of a fair length pass.
constexpr Log2 kRoomPerRoot = 0.25;
constexpr int kMostProbes = 5;

// Between two nodes the log of the ratio is nearly convex in the log of the radius, so the secant method
// climbs to its first zero from below. The first step takes the steepest slope that the inner nodes allow.
template <class Ratio>
double climb(const Circles& circles, const Gap& gap, const Ratio& ratio_at) {
  double radius = std::max(kClearance * gap.inner, circles.least_radius());
  double slope = gap.roots_inside * radius / (radius - gap.inner);
  Log2 previous = 0;
  Log2 step = 0;
  for (int trial = 0; trial < kMaxSteps && radius < gap.outer; ++trial) {
    const Log2 ratio = ratio_at(radius);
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

/// A direction within the arc in which the circle could not be shown to be a fence.
std::optional<Complex> find_breach(const Circles& circles, double radius, double angle, double half_angle) {
  const Complex direction = std::polar(1.0, angle);
  if (circles.on_arc(radius, direction, half_angle) < -kMargin) return {};
  const double quarter = half_angle / 2;
  if (quarter < Circles::kLeastHalfAngle) return direction;
  const std::optional<Complex> breach = find_breach(circles, radius, angle - quarter, quarter);
  return breach ? breach : find_breach(circles, radius, angle + quarter, quarter);
}

std::optional<Complex> find_breach(const Circles& circles, double radius) {
  constexpr double kHalfAngle = std::numbers::pi / kFirstArcs;
  std::optional<Complex> breach;
  for (int i = 0; i < kFirstArcs && !breach; ++i)
    breach = find_breach(circles, radius, 2 * i * kHalfAngle, kHalfAngle);
  return breach;
}

Complex direction_of(Complex z) { return z == 0.0 ? 1 : z / modulus(z); }

}  // namespace

double find_radius(const Circles& circles, const Gap& gap) {
  return climb(circles, gap, [&](double radius) { return circles.on_circle(radius); });
}

// The radius is sought at a few points, and then proved. The first points face away from the origin and
// towards the next node, where the ratio is likely largest; each breach adds another.
double find_radius_by_arcs(const Circles& circles, const Gap& gap) {
  std::array<Complex, kMostProbes + 1> probes{direction_of(circles.centre()),
                                              -direction_of(circles.centre())};
  for (int k = 0; k < count(circles.distances()); ++k) {
    if (circles.distances()[k] == gap.outer) probes[1] = direction_of(circles.offsets()[k]);
  }
  const Log2 room = std::min(kRoomPerRoot * gap.roots_inside, 1.0);
  for (int used = 2; used <= kMostProbes; ++used) {
    const double radius = climb(circles, gap, [&](double r) {
      Log2 worst = -kInfinity;
      for (const Complex probe : std::span(probes).first(used))
        worst = std::max(worst, circles.on_arc(r, probe, 0));
      return worst + room;
    });
    const std::optional<Complex> breach = radius < kInfinity ? find_breach(circles, radius) : std::nullopt;
    if (!breach) return radius;
    probes.at(used) = *breach;
  }
  return kInfinity;
}

}  // namespace multroot::enclosing
