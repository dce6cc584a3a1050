#include "write/plot/panel.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>

namespace multroot::writer {
namespace {

using Point = std::complex<double>;

/// With fewer square pixels than this for each root, the simple ones are small dots without labels.
constexpr double kRoomForLabel = 6250;
constexpr double kSmallRadius = 1.5;

double pixels(const Panel& panel, double length) { return length / panel.view.reach * panel.side / 2; }

Pixel place_of(const Panel& panel, Point z) {
  const Point from_centre = z - panel.view.centre;
  return panel.corner + Pixel{panel.side / 2 + pixels(panel, from_centre.real()),
                              panel.side / 2 - pixels(panel, from_centre.imag())};
}

void draw_axes(Svg& svg, const Panel& panel) {
  const auto grid_style = [](double value) { return value == 0 ? R"(stroke="#bbb")" : R"(stroke="#eee")"; };
  const Point centre = panel.view.centre;
  const Pixel far_corner = panel.corner + Pixel{panel.side, panel.side};

  const Axis real = axis(centre.real(), panel.view.reach, panel.most_ticks);
  for (const Axis::Tick& tick : real.ticks) {
    const Pixel foot{place_of(panel, {tick.value, centre.imag()}).real(), far_corner.imag()};
    svg.line(std::array{foot, foot - Pixel{0, panel.side}}, grid_style(tick.value));
    svg.text(foot + Pixel{0, 12}, tick.label, R"(text-anchor="middle" font-size="11")");
  }
  svg.text(far_corner + Pixel{-panel.side / 2, 29}, "real" + real.offset, R"(text-anchor="middle")");

  const Axis imag = axis(centre.imag(), panel.view.reach, panel.most_ticks);
  std::size_t longest = 0;
  for (const Axis::Tick& tick : imag.ticks) {
    const Pixel foot{panel.corner.real(), place_of(panel, {centre.real(), tick.value}).imag()};
    svg.line(std::array{foot, foot + panel.side}, grid_style(tick.value));
    svg.text(foot - 5.0, tick.label, R"(text-anchor="end" font-size="11")");
    longest = std::max(longest, tick.label.size());
  }
  const Pixel name = panel.corner + Pixel{-16 - 6.5 * static_cast<double>(longest), panel.side / 2};
  svg.text(name, "imaginary" + imag.offset,
           fmt::format(R"svg(text-anchor="middle" transform="rotate(-90 {:.1f} {:.1f})")svg", name.real(),
                       name.imag()));
  svg.square(panel.corner, panel.side, R"(fill="none" stroke="#777")");
}

bool draw_unit_circle(Svg& svg, const Panel& panel) {
  std::vector<Point> arc = unit_arc(panel.view);
  for (Point& z : arc) z = place_of(panel, z);
  if (!arc.empty()) svg.line(arc, kUnitCircleStyle);
  return !arc.empty();
}

std::size_t draw_ordinary_roots(Svg& svg, const Panel& panel, std::span<const Point> ordinary) {
  std::size_t count = 0;
  svg.begin_group(fmt::format(R"(class="ordinary" {})", kOrdinaryStyle));
  for (const Point z : ordinary) {
    if (!contains(panel.view, z)) continue;
    svg.circle(place_of(panel, z), kOrdinaryRadius);
    ++count;
  }
  svg.end_group();
  return count;
}

bool draw_bounds(Svg& svg, const Panel& panel, std::span<const Root> roots) {
  bool any = false;
  svg.begin_group(fmt::format(R"(class="bounds" {})", kBoundStyle));
  for (const Root& root : roots) {
    const double radius = std::min(pixels(panel, root.error_bound), 2 * panel.side);
    if (!(radius > kRootRadius)) continue;
    svg.circle(place_of(panel, root.value), radius);
    any = true;
  }
  svg.end_group();
  return any;
}

void draw_roots(Svg& svg, const Panel& panel, std::span<const Root> labelled, std::span<const Root> plain) {
  svg.begin_group(fmt::format(R"(class="roots" {})", kRootStyle));
  for (const Root& root : plain) svg.circle(place_of(panel, root.value), kSmallRadius);
  for (const Root& root : labelled) svg.circle(place_of(panel, root.value), kRootRadius);
  svg.end_group();
}

}  // namespace

Drawn draw_panel(Svg& svg, const Panel& panel, std::span<const Root> roots, std::span<const Point> ordinary) {
  std::vector<Root> in_view;
  std::ranges::copy_if(roots, std::back_inserter(in_view),
                       [&](const Root& root) { return contains(panel.view, root.value); });
  const bool roomy = static_cast<double>(in_view.size()) * kRoomForLabel <= panel.side * panel.side;
  const auto split = std::stable_partition(in_view.begin(), in_view.end(),
                                           [&](const Root& root) { return roomy || root.multiplicity > 1; });
  const std::span<const Root> labelled(in_view.begin(), split);
  const std::span<const Root> plain(split, in_view.end());

  Drawn drawn;
  draw_axes(svg, panel);
  svg.begin_clipped_group(panel.corner, panel.side);
  drawn.unit_circle = draw_unit_circle(svg, panel);
  drawn.ordinary_roots = draw_ordinary_roots(svg, panel, ordinary);
  drawn.bounds = draw_bounds(svg, panel, in_view);
  draw_roots(svg, panel, labelled, plain);
  svg.end_group();

  const auto place = [&](Point z) { return place_of(panel, z); };
  drawn.crowds = gather(labelled, place);
  drawn.unlabelled = gather(plain, place);
  draw_labels(svg, drawn.crowds, panel.corner, panel.side);
  return drawn;
}

}  // namespace multroot::writer
