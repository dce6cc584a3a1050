// One square of the complex plane with its axes: the overview, or a close-up.
#pragma once

#include <complex>
#include <span>
#include <string_view>
#include <vector>

#include "multroot/result.hpp"
#include "write/plot/labels.hpp"
#include "write/plot/svg.hpp"
#include "write/plot/view.hpp"

namespace multroot::writer {

// The legend repeats these.
inline constexpr std::string_view kRootStyle = R"(fill="#0b4f9e")";
inline constexpr std::string_view kOrdinaryStyle = R"(fill="#d9822b" opacity="0.5")";
inline constexpr std::string_view kBoundStyle = R"(fill="#0b4f9e" fill-opacity="0.1" stroke="#7fa6d4")";
inline constexpr std::string_view kUnitCircleStyle = R"(stroke="#777" stroke-dasharray="5 4")";
inline constexpr double kRootRadius = 4;
inline constexpr double kOrdinaryRadius = 2.8;

struct Panel {
  View view;
  Pixel corner;
  double side = 0;
  int most_ticks = 0;
};

/// What turned out to be visible in a panel.
struct Drawn {
  /// Of the roots with labels, and of those without.
  std::vector<Crowd> crowds;
  std::vector<Crowd> unlabelled;
  std::size_t ordinary_roots = 0;
  bool bounds = false;
  bool unit_circle = false;
};

Drawn draw_panel(Svg& svg, const Panel& panel, std::span<const Root> roots,
                 std::span<const std::complex<double>> ordinary);

}  // namespace multroot::writer
