// One square of the page with all that is in it: the overview, or a close-up.
#pragma once

#include "write/plot/legend.hpp"
#include "write/plot/view.hpp"

namespace multroot::writer {

enum class Role : std::uint8_t {
  overview,  ///< accounts for what it leaves out, by arrows and notes
  close_up,
};

void draw_panel(Svg& svg, const Panel& panel, Role role, const Scene& scene, Legend& legend);

}  // namespace multroot::writer
