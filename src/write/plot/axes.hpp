// The grid of a panel, and the edge of stability.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "write/plot/view.hpp"

namespace multroot::writer {

struct Axis {
  struct Tick {
    double value;
    std::string label;
  };

  std::vector<Tick> ticks;
  /// What the labels leave out where they would be long, as " − 1.5" or " + 2"; else empty.
  std::string offset;
};

/// At most `most` + 1 ticks, at multiples of 1, 2 or 5 times a power of ten.
[[nodiscard]] Axis axis(double centre, double reach, int most);

/// Axes with ticks, or for a logarithmic view rings at powers of ten, with rays.
void draw_grid(Svg& svg, const Panel& panel, std::optional<Variable> variable);

/// Draws the imaginary axis for s and the unit circle for z, and tells whether any of it shows.
bool draw_edge(Svg& svg, const Panel& panel, Variable variable);

/// A short text for a label: "-1.5e15", "2e-6", "0.25".
[[nodiscard]] std::string short_number(double x, int digits);

}  // namespace multroot::writer
