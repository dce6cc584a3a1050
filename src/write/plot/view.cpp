#include "write/plot/view.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

#include "write/number.hpp"

namespace multroot::writer {
namespace {

using Point = std::complex<double>;

/// An ordinary root this many times the largest root is left to run off the plot.
constexpr double kOutlier = 10;
/// The view may grow by this factor to take in the unit circle.
constexpr double kUnitCircleGrowth = 2.5;
/// Below this reach, relative to the centre, doubles are too coarse to draw with.
constexpr double kFinestReach = 1e-14;
/// Between these, no sum or quotient of coordinates leaves the range of a double.
constexpr double kLeastReach = 1e-300;
constexpr double kMostReach = 1e307;
/// Labels are given from an offset once the centre is this many reaches from zero.
constexpr double kOffsetFrom = 500;

double size_of(Point z) { return std::max(std::abs(z.real()), std::abs(z.imag())); }

class Box {
 public:
  void add(Point z, double radius = 0) {
    if (!(std::abs(z) + radius < kMostReach)) return;
    low_ = {std::min(low_.real(), z.real() - radius), std::min(low_.imag(), z.imag() - radius)};
    high_ = {std::max(high_.real(), z.real() + radius), std::max(high_.imag(), z.imag() + radius)};
  }

  /// The reach is 0 if the box is empty or a point.
  [[nodiscard]] View view(double margin) const {
    if (low_.real() > high_.real()) return {0, 0};
    return {(low_ + high_) / 2.0, margin * size_of(high_ - low_) / 2};
  }

 private:
  static constexpr double kFar = std::numeric_limits<double>::infinity();
  Point low_{kFar, kFar};
  Point high_{-kFar, -kFar};
};

double finest_reach(const View& view) { return std::max(kLeastReach, kFinestReach * size_of(view.centre)); }

/// How far from the middle of the roots the view may reach. The more roots, the more of the plot
/// their labels need; one or two are readable at any scale.
double widest_reach(const View& of_roots, std::size_t count) {
  if (count <= 2 || of_roots.reach == 0) return kMostReach;
  return of_roots.reach * std::max(1.5, 16.0 / static_cast<double>(count));
}

double round_step(double least) {
  const double power = std::pow(10.0, std::floor(std::log10(least)));
  for (const double factor : {1, 2, 5}) {
    if (factor * power >= least) return factor * power;
  }
  return 10 * power;
}

/// The number of fewest digits within `reach` of `centre`.
double roundest_near(double centre, double reach) {
  for (int place = static_cast<int>(std::log10(std::abs(centre))) + 1;; --place) {
    const double unit = std::pow(10.0, place);
    const double near = std::round(centre / unit) * unit;
    if (std::abs(near - centre) <= reach || unit <= reach) return near;
  }
}

}  // namespace

View overview(std::span<const Root> roots, std::span<const Point> ordinary) {
  constexpr double kMargin = 1.15;
  double largest = 0;
  for (const Root& root : roots) largest = std::max(largest, std::abs(root.value));
  Box box;
  for (const Root& root : roots) box.add(root.value, root.error_bound < largest ? root.error_bound : 0);
  const View widest{box.view(1).centre, widest_reach(box.view(1), roots.size())};
  for (const Point z : ordinary) {
    if (std::abs(z) <= kOutlier * largest && contains(widest, z)) box.add(z);
  }
  View view = box.view(kMargin);
  if (view.reach < finest_reach(view)) {  // A lone point is shown in its place from the origin.
    box.add(0, largest > kLeastReach ? 0 : 1);
    view = box.view(kMargin);
  }
  box.add(0, 1);
  const View with_circle = box.view(kMargin);
  const double room = std::min(kUnitCircleGrowth * view.reach, kMargin * widest.reach);
  return with_circle.reach <= room || view.reach == 0 ? with_circle : view;
}

View close_up(std::span<const Root> roots) {
  constexpr double kMargin = 2;
  Box box;
  for (const Root& root : roots) box.add(root.value);
  const View view = box.view(kMargin);
  return {view.centre, std::max(view.reach, finest_reach(view))};
}

bool contains(const View& view, Point z) {
  return std::abs(z.real() - view.centre.real()) <= view.reach &&
         std::abs(z.imag() - view.centre.imag()) <= view.reach;
}

std::vector<Point> unit_arc(const View& view) {
  constexpr int kSegments = 180;
  constexpr double kWidestView = 50;  // past this the circle is a speck
  const auto distance_to_corner = [&](double shift) {
    return std::hypot(std::max(0.0, std::abs(view.centre.real()) + shift),
                      std::max(0.0, std::abs(view.centre.imag()) + shift));
  };
  if (distance_to_corner(-view.reach) > 1 || distance_to_corner(view.reach) < 1 || view.reach > kWidestView)
    return {};
  // A narrow view needs only the arc that passes by, which keeps its pixel coordinates small.
  const double half_angle = view.reach < 0.25 ? 3 * view.reach : std::numbers::pi;
  std::vector<Point> arc;
  for (int i = 0; i <= kSegments; ++i) {
    arc.push_back(std::polar(1.0, std::arg(view.centre) + half_angle * (2.0 * i / kSegments - 1)));
  }
  return arc;
}

Axis axis(double centre, double reach, int most) {
  const double step = round_step(2 * reach / most);
  Axis result;
  double offset = 0;
  if (std::abs(centre) > kOffsetFrom * reach) {
    offset = roundest_near(centre, reach);
    result.offset = (offset > 0 ? " − " : " + ") + significant(std::abs(offset), 15);
  }
  const auto first = static_cast<int>(std::ceil((centre - offset - reach) / step));
  const auto last = static_cast<int>(std::floor((centre - offset + reach) / step));
  for (int i = first; i <= last; ++i) result.ticks.push_back({offset + i * step, significant(i * step, 6)});
  return result;
}

}  // namespace multroot::writer
