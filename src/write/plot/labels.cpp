#include "write/plot/labels.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace multroot::writer {
namespace {

/// Marks nearer than this many pixels touch.
constexpr double kTouching = 2 * kSymbolRadius;
/// Half the height of a label, and the gap from a mark's centre to its label.
constexpr double kHalfHeight = 5;
constexpr double kGap = 8;

struct Rectangle {
  Pixel centre;
  Pixel half;
};

bool overlap(const Rectangle& a, const Rectangle& b) {
  const Pixel apart = a.centre - b.centre;
  const Pixel room = a.half + b.half;
  return std::abs(apart.real()) < room.real() && std::abs(apart.imag()) < room.imag();
}

/// Of the eight places around a mark, the first that is in the frame and covers least.
Rectangle best_place(Pixel mark, Pixel half, std::span<const Rectangle> taken, const Rectangle& frame) {
  constexpr std::array<Pixel, 8> kDirections{
      {{0, -1}, {1, -1}, {-1, -1}, {0, 1}, {1, 1}, {-1, 1}, {1, 0}, {-1, 0}}};
  const auto toward = [&](Pixel direction) {
    const Pixel step{direction.real() * (half.real() + kGap), direction.imag() * (half.imag() + kGap)};
    return Rectangle{mark + step, half};
  };
  const auto cost = [&](Pixel direction) {
    const Rectangle label = toward(direction);
    if (!overlap({label.centre, -half}, frame)) return std::ssize(taken) + 1;
    return std::ranges::count_if(taken, [&](const Rectangle& other) { return overlap(label, other); });
  };
  return toward(std::ranges::min(kDirections, {}, cost));
}

}  // namespace

std::vector<Crowd> gather(std::span<const Mark> marks, const std::function<Pixel(Point)>& place) {
  std::vector<Crowd> crowds;
  for (const Mark& mark : marks) {
    const Pixel at = place(mark.value);
    const auto near = std::ranges::find_if(
        crowds, [&](const Crowd& c) { return std::norm(c.place - at) < kTouching * kTouching; });
    if (near == crowds.end()) {
      crowds.push_back({at, {mark}});
    } else {
      near->marks.push_back(mark);
    }
  }
  return crowds;
}

void draw_labels(Svg& svg, const Panel& panel, std::span<const Label> labels, std::span<const Pixel> marks) {
  const Rectangle frame{middle(panel), middle(panel) - panel.corner};
  std::vector<Rectangle> taken;
  for (const Pixel mark : marks) taken.push_back({mark, {kSymbolRadius, kSymbolRadius}});
  for (const Label& label : labels) {
    const Pixel half{text_width(label.text) / 2, kHalfHeight};
    taken.push_back(best_place(label.mark, half, taken, frame));
    svg.rimmed_text(taken.back().centre, label.text,
                    fmt::format(R"(text-anchor="middle" fill="{}")", colour(label.kind)));
  }
}

}  // namespace multroot::writer
