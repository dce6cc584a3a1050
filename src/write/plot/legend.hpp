// The legend, which explains only what was drawn.
#pragma once

#include <set>
#include <string>

#include "write/plot/marks.hpp"

namespace multroot::writer {

/// Filled in as the panels are drawn.
struct Legend {
  std::set<Kind> kinds;
  bool enclosures = false;
  bool ordinary = false;
  bool edge = false;
  bool arrows = false;
  /// Whole sentences, each on a line of its own.
  std::set<std::string> notes;
};

/// Flows from `corner` within `width`, and returns the height that it took.
double draw_legend(Svg& svg, const Legend& legend, std::optional<Variable> variable, Pixel corner,
                   double width);

}  // namespace multroot::writer
