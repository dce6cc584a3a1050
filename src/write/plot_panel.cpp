#include "write/plot_panel.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>

namespace multroot::writer {
namespace {

using Point = std::complex<double>;

/// With more roots than this, the simple ones are small dots without labels.
constexpr std::size_t kMostLabelled = 40;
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

/// Returns the roots that are to have labels.
std::vector<Root> draw_roots(Svg& svg, const Panel& panel, std::span<const Root> roots) {
  std::vector<Root> labelled;
  svg.begin_group(fmt::format(R"(class="roots" {})", kRootStyle));
  for (const Root& root : roots) {
    const bool label = root.multiplicity > 1 || roots.size() <= kMostLabelled;
    svg.circle(place_of(panel, root.value), label ? kRootRadius : kSmallRadius);
    if (label) labelled.push_back(root);
  }
  svg.end_group();
  return labelled;
}

}  // namespace

Drawn draw_panel(Svg& svg, const Panel& panel, std::span<const Root> roots, std::span<const Point> ordinary) {
  std::vector<Root> in_view;
  std::ranges::copy_if(roots, std::back_inserter(in_view),
                       [&](const Root& root) { return contains(panel.view, root.value); });

  Drawn drawn;
  draw_axes(svg, panel);
  svg.begin_clipped_group(panel.corner, panel.side);
  drawn.unit_circle = draw_unit_circle(svg, panel);
  drawn.ordinary_roots = draw_ordinary_roots(svg, panel, ordinary);
  drawn.bounds = draw_bounds(svg, panel, in_view);
  const std::vector<Root> labelled = draw_roots(svg, panel, in_view);
  svg.end_group();

  drawn.unlabelled_roots = labelled.size() < in_view.size();
  drawn.crowds = gather(labelled, [&](Point z) { return place_of(panel, z); });
  draw_labels(svg, drawn.crowds, panel.corner, panel.side);
  return drawn;
}

}  // namespace multroot::writer
