// Writes labels beside marks, where they cover least.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "write/plot/view.hpp"

namespace multroot::writer {

/// Marks that touch, and which therefore share a label. Most hold one.
struct Crowd {
  Pixel place;
  std::vector<Mark> marks;
};

[[nodiscard]] std::vector<Crowd> gather(std::span<const Mark> marks,
                                        const std::function<Pixel(Point)>& place);

struct Label {
  Pixel mark;
  std::string text;
  Kind kind = Kind::root;
};

/// The labels stay within the panel, and off the `marks` where they can.
void draw_labels(Svg& svg, const Panel& panel, std::span<const Label> labels, std::span<const Pixel> marks);

}  // namespace multroot::writer
