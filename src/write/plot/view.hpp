// Which square of the complex plane a panel shows, and the ticks on its axes.
#pragma once

#include <complex>
#include <span>
#include <string>
#include <vector>

#include "multroot/result.hpp"

namespace multroot::writer {

struct View {
  std::complex<double> centre;
  /// Half the side.
  double reach = 1;
};

/// Holds the roots, their bounds and the ordinary roots, but for far outliers; and the whole unit
/// circle where that costs little.
[[nodiscard]] View overview(std::span<const Root> roots, std::span<const std::complex<double>> ordinary);

/// Tells a few close roots apart.
[[nodiscard]] View close_up(std::span<const Root> roots);

[[nodiscard]] bool contains(const View& view, std::complex<double> z);

/// The part of the unit circle in and around the view; empty if none of it shows.
[[nodiscard]] std::vector<std::complex<double>> unit_arc(const View& view);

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

}  // namespace multroot::writer
