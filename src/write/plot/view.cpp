#include "write/plot/view.hpp"

#include <algorithm>
#include <cmath>

namespace multroot::writer {
namespace {

/// The rim of a logarithmic view leaves this many pixels for the labels of its rays.
constexpr double kRimMargin = 14;

Pixel direction_of(Point z) { return std::polar(1.0, -std::arg(z)); }

}  // namespace

bool contains(const View& view, Point z) {
  if (view.decades) return std::log10(std::abs(z)) <= view.decades->outer;
  return std::abs(z.real() - view.centre.real()) <= view.reach.real() &&
         std::abs(z.imag() - view.centre.imag()) <= view.reach.imag();
}

Pixel middle(const Panel& panel) { return panel.corner + Pixel{panel.side, panel.side} / 2.0; }

double ring_radius(const Panel& panel, double decade) {
  const auto [inner, outer] = panel.view.decades.value_or(Decades{});
  return std::clamp((decade - inner) / (outer - inner), 0.0, 1.0) * (panel.side / 2 - kRimMargin);
}

Pixel place_of(const Panel& panel, Point z) {
  const View& view = panel.view;
  if (view.decades) return middle(panel) + ring_radius(panel, std::log10(std::abs(z))) * direction_of(z);
  const Point offset = z - view.centre;
  return middle(panel) +
         Pixel{offset.real() / view.reach.real(), -offset.imag() / view.reach.imag()} * (panel.side / 2);
}

Pixel exit_towards(const Panel& panel, Point z) {
  const View& view = panel.view;
  if (view.decades) return place_of(panel, z);
  const Pixel ray = direction_of(z / 2.0 - view.centre / 2.0);
  const double wider = std::max(view.reach.real(), view.reach.imag());
  const Pixel seen{ray.real() * (view.reach.imag() / wider), ray.imag() * (view.reach.real() / wider)};
  const double longest = std::max({std::abs(seen.real()), std::abs(seen.imag()), kLeastReach});
  return middle(panel) + seen / longest * (panel.side / 2);
}

}  // namespace multroot::writer
