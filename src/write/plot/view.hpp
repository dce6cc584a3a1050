// Which part of the complex plane a panel shows, and where a point falls in it.
#pragma once

#include <optional>

#include "write/plot/marks.hpp"

namespace multroot::writer {

/// A logarithmic radius, from 10^inner at the centre to 10^outer at the rim. Angles stay true.
struct Decades {
  int inner = 0;
  int outer = 1;
};

struct View {
  Point centre;
  /// Half the width and half the height.
  Point reach{1, 1};
  /// If set, the two fields above are not used.
  std::optional<Decades> decades{};
};

/// A view in a square of the page.
struct Panel {
  View view;
  Pixel corner;
  double side = 0;
};

/// Between these, no sum or quotient of coordinates leaves the range of a double.
inline constexpr double kLeastReach = 1e-300;
inline constexpr double kMostReach = 1e307;
/// Below this reach, relative to the centre, doubles are too coarse to draw with.
inline constexpr double kFinestReach = 1e-14;

[[nodiscard]] bool contains(const View& view, Point z);

[[nodiscard]] Pixel middle(const Panel& panel);

/// For a point in the view or not far from it.
[[nodiscard]] Pixel place_of(const Panel& panel, Point z);

/// In a logarithmic view, the radius in pixels that stands for the modulus 10^decade.
[[nodiscard]] double ring_radius(const Panel& panel, double decade);

/// Where the ray from the middle of the panel towards z leaves the view.
[[nodiscard]] Pixel exit_towards(const Panel& panel, Point z);

}  // namespace multroot::writer
