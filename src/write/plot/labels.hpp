// Writes each root's multiplicity beside it, where it covers no other mark.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "multroot/result.hpp"
#include "write/plot/svg.hpp"

namespace multroot::writer {

/// Roots whose marks touch, and which therefore share a label. Most hold one root.
struct Crowd {
  Pixel place;
  std::vector<Root> roots;
};

[[nodiscard]] std::vector<Crowd> gather(std::span<const Root> roots,
                                        const std::function<Pixel(std::complex<double>)>& place_of);

/// The labels stay within the square of this corner and side.
void draw_labels(Svg& svg, std::span<const Crowd> crowds, Pixel corner, double side);

}  // namespace multroot::writer
