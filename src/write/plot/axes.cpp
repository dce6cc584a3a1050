#include "write/plot/axes.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "write/number.hpp"

namespace multroot::writer {
namespace {

/// Labels are given from an offset once the centre is this many reaches from zero.
constexpr double kOffsetFrom = 500;
constexpr double kPixelsPerTick = 55;
constexpr int kMostRings = 7;
constexpr std::string_view kGridStyle = R"(stroke="#e8e8e8")";
constexpr std::string_view kAxisStyle = R"(stroke="#bbb")";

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

void draw_linear_grid(Svg& svg, const Panel& panel) {
  const auto style = [](double value) { return value == 0 ? kAxisStyle : kGridStyle; };
  const View& view = panel.view;
  const Pixel far_corner = panel.corner + Pixel{panel.side, panel.side};
  const int most = static_cast<int>(panel.side / kPixelsPerTick);

  const Axis real = axis(view.centre.real(), view.reach.real(), most);
  for (const Axis::Tick& tick : real.ticks) {
    const Pixel foot{place_of(panel, {tick.value, view.centre.imag()}).real(), far_corner.imag()};
    svg.line(std::array{foot, foot - Pixel{0, panel.side}}, style(tick.value));
    svg.text(foot + Pixel{0, 12}, tick.label, R"(text-anchor="middle" font-size="11")");
  }
  svg.text(far_corner + Pixel{-panel.side / 2, 30}, "real part" + real.offset, R"(text-anchor="middle")");

  const Axis imag = axis(view.centre.imag(), view.reach.imag(), most);
  double widest = 0;
  for (const Axis::Tick& tick : imag.ticks) {
    const Pixel foot{panel.corner.real(), place_of(panel, {view.centre.real(), tick.value}).imag()};
    svg.line(std::array{foot, foot + panel.side}, style(tick.value));
    svg.text(foot - 5.0, tick.label, R"(text-anchor="end" font-size="11")");
    widest = std::max(widest, text_width(tick.label));
  }
  const Pixel name = panel.corner + Pixel{-16 - widest, panel.side / 2};
  svg.text(name, "imaginary part" + imag.offset,
           fmt::format(R"svg(text-anchor="middle" transform="rotate(-90 {:.1f} {:.1f})")svg", name.real(),
                       name.imag()));
  svg.square(panel.corner, panel.side, R"(fill="none" stroke="#777")");
}

/// For s, the rays of equal damping ratio; otherwise one every 30 degrees.
void draw_rays(Svg& svg, const Panel& panel, double rim, bool damping) {
  const auto draw = [&](Pixel direction, std::string_view style) {
    svg.line(std::array{middle(panel), middle(panel) + rim * direction}, style);
  };
  for (int i = 0; i < 12; ++i) {
    const Pixel direction = std::polar(1.0, i * std::numbers::pi / 6);
    if (i % 3 == 0 || !damping) draw(direction, i % 3 == 0 ? kAxisStyle : kGridStyle);
  }
  if (!damping) return;
  for (const double ratio : {0.1, 0.3, 0.5, 0.7, 0.9}) {
    const Pixel direction{-ratio, -std::sqrt(1 - ratio * ratio)};
    draw(direction, kGridStyle);
    draw(std::conj(direction), kGridStyle);
    svg.text(middle(panel) + (rim + 8) * direction, fmt::format("ζ = {}", ratio),
             R"(text-anchor="end" font-size="11" fill="#555")");
  }
}

void draw_polar_grid(Svg& svg, const Panel& panel, Decades decades, bool damping) {
  const double rim = ring_radius(panel, decades.outer);
  draw_rays(svg, panel, rim, damping);
  const int step = (decades.outer - decades.inner + kMostRings - 1) / kMostRings;
  for (int decade = decades.outer; decade > decades.inner; decade -= step) {
    const double radius = ring_radius(panel, decade);
    svg.circle(middle(panel), radius,
               radius == rim ? R"(fill="none" stroke="#777")" : R"(fill="none" stroke="#ddd")");
    svg.rimmed_text(middle(panel) + std::polar(radius, std::numbers::pi / 4),
                    short_number(std::pow(10.0, decade), 4), R"(text-anchor="middle" font-size="11")");
  }
  svg.text(middle(panel) + Pixel{0, panel.side / 2 + 18}, "modulus on a logarithmic scale; angles are true",
           R"(text-anchor="middle")");
}

/// The part of the unit circle in and around a linear view; empty if none of it shows.
std::vector<Point> unit_arc(const View& view) {
  constexpr int kSegments = 180;
  constexpr double kWidestView = 50;  // past this the circle is a speck
  const auto distance_to_corner = [&](double sign) {
    return std::hypot(std::max(0.0, std::abs(view.centre.real()) + sign * view.reach.real()),
                      std::max(0.0, std::abs(view.centre.imag()) + sign * view.reach.imag()));
  };
  const double reach = std::max(view.reach.real(), view.reach.imag());
  if (distance_to_corner(-1) > 1 || distance_to_corner(1) < 1 || reach > kWidestView) return {};
  // A narrow view needs only the arc that passes by, which keeps its pixel coordinates small.
  const double half_angle = reach < 0.25 ? 3 * reach : std::numbers::pi;
  std::vector<Point> arc;
  for (int i = 0; i <= kSegments; ++i) {
    arc.push_back(std::polar(1.0, std::arg(view.centre) + half_angle * (2.0 * i / kSegments - 1)));
  }
  return arc;
}

}  // namespace

std::string short_number(double x, int digits) {
  std::string text = significant(x, digits);
  for (const std::string_view padded : {"e+0", "e+", "e-0"}) {
    const std::size_t at = text.find(padded);
    if (at != std::string::npos) text.replace(at, padded.size(), padded[1] == '+' ? "e" : "e-");
  }
  return text;
}

Axis axis(double centre, double reach, int most) {
  const double step = round_step(2 * reach / most);
  Axis result;
  double offset = 0;
  if (std::abs(centre) > kOffsetFrom * reach) {
    offset = roundest_near(centre, reach);
    result.offset = (offset > 0 ? " − " : " + ") + short_number(std::abs(offset), 15);
  }
  const auto first = static_cast<int>(std::ceil((centre - offset - reach) / step));
  const auto last = static_cast<int>(std::floor((centre - offset + reach) / step));
  for (int i = first; i <= last; ++i) result.ticks.push_back({offset + i * step, short_number(i * step, 6)});
  return result;
}

void draw_grid(Svg& svg, const Panel& panel, std::optional<Variable> variable) {
  if (panel.view.decades) {
    draw_polar_grid(svg, panel, *panel.view.decades, variable == Variable::s);
  } else {
    draw_linear_grid(svg, panel);
  }
}

bool draw_edge(Svg& svg, const Panel& panel, Variable variable) {
  const View& view = panel.view;
  std::vector<Pixel> line;
  if (variable != Variable::s) {
    if (!view.decades) line = unit_arc(view);
    for (Pixel& point : line) point = place_of(panel, point);
  } else if (const Point foot{0, view.centre.imag()}; contains(view, foot)) {
    const Pixel half{0, view.decades ? ring_radius(panel, view.decades->outer) : panel.side / 2};
    line = {place_of(panel, foot) - half, place_of(panel, foot) + half};
  }
  if (!line.empty()) svg.line(line, kEdgeStyle);
  return !line.empty();
}

}  // namespace multroot::writer
