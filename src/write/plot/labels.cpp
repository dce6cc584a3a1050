#include "write/plot/labels.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <string>

#include "support/utf8.hpp"

namespace multroot::writer {
namespace {

/// Marks nearer than this many pixels touch.
constexpr double kTouching = 10;
/// A larger crowd is labelled with its count of roots.
constexpr std::size_t kMostListed = 3;
/// Half the width and height of a letter, and the gap from a mark's centre to its label.
constexpr Pixel kHalfLetter{4.2, 7};
constexpr double kGap = 6;

struct Rectangle {
  Pixel centre;
  Pixel half;
};

bool overlap(const Rectangle& a, const Rectangle& b) {
  const Pixel apart = a.centre - b.centre;
  const Pixel room = a.half + b.half;
  return std::abs(apart.real()) < room.real() && std::abs(apart.imag()) < room.imag();
}

std::string label_of(const Crowd& crowd) {
  if (crowd.roots.size() > kMostListed) return fmt::format("{} roots", crowd.roots.size());
  std::string label;
  for (const Root& root : crowd.roots)
    label += fmt::format("{}×{}", label.empty() ? "" : ", ", root.multiplicity);
  return label;
}

/// Of the eight places around a mark, the first that is in the frame and covers least.
Rectangle best_place(Pixel mark, Pixel half, std::span<const Rectangle> taken, const Rectangle& frame) {
  constexpr std::array<Pixel, 8> kDirections{
      {{1, -1}, {-1, -1}, {1, 1}, {-1, 1}, {0, -1}, {0, 1}, {1, 0}, {-1, 0}}};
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

std::vector<Crowd> gather(std::span<const Root> roots,
                          const std::function<Pixel(std::complex<double>)>& place_of) {
  std::vector<Crowd> crowds;
  for (const Root& root : roots) {
    const Pixel place = place_of(root.value);
    const auto near =
        std::ranges::find_if(crowds, [&](const Crowd& c) { return std::abs(c.place - place) < kTouching; });
    if (near == crowds.end()) {
      crowds.push_back({place, {root}});
    } else {
      near->roots.push_back(root);
    }
  }
  return crowds;
}

void draw_labels(Svg& svg, std::span<const Crowd> crowds, Pixel corner, double side) {
  const Pixel half_frame{side / 2, side / 2};
  std::vector<Rectangle> taken;
  for (const Crowd& crowd : crowds) taken.push_back({crowd.place, Pixel{kTouching, kTouching} / 2.0});

  svg.begin_group(R"(class="labels" text-anchor="middle" font-weight="bold" fill="#0b4f9e")");
  for (const Crowd& crowd : crowds) {
    const std::string label = label_of(crowd);
    const auto letters = static_cast<double>(std::ranges::count_if(label, std::not_fn(utf8::is_tail)));
    const Pixel half{letters * kHalfLetter.real(), kHalfLetter.imag()};
    taken.push_back(best_place(crowd.place, half, taken, {corner + half_frame, half_frame}));
    svg.text(taken.back().centre, label, R"(stroke="#fff" stroke-width="3" stroke-linejoin="round")");
    svg.text(taken.back().centre, label);
  }
  svg.end_group();
}

}  // namespace multroot::writer
