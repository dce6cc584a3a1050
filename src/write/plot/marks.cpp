#include "write/plot/marks.hpp"

namespace multroot::writer {

std::string_view name(Kind kind) {
  constexpr std::array<std::string_view, kKinds.size()> kNames{"cancelled pair", "root", "zero", "pole"};
  return kNames.at(static_cast<std::size_t>(kind));
}

std::string_view colour(Kind kind) {
  if (kind == Kind::cancelled) return "#777";
  return kind == Kind::pole ? "#b3261e" : "#0b4f9e";
}

void draw_symbols(Svg& svg, Kind kind, std::span<const Pixel> places, double radius) {
  if (places.empty()) return;
  const std::string paint =
      kind == Kind::root
          ? fmt::format(R"(fill="{}")", colour(kind))
          : fmt::format(R"(fill="none" stroke="{}" stroke-width="{:.1f}")", colour(kind), 0.3 + radius / 4);
  svg.begin_group(fmt::format(R"(class="{}" {})", name(kind), paint));
  for (const Pixel place : places) {
    if (kind != Kind::pole) svg.circle(place, kind == Kind::root ? 0.8 * radius : radius);
    if (kind == Kind::pole) svg.cross(place, 0.9 * radius);
    if (kind == Kind::cancelled) svg.cross(place, 0.7 * radius);
  }
  svg.end_group();
}

void draw_arrow(Svg& svg, Pixel tip, Pixel direction, std::string_view fill) {
  svg.polygon(std::array{tip, tip + direction * Pixel{-11, 5}, tip + direction * Pixel{-11, -5}},
              fmt::format(R"(class="beyond" fill="{}")", fill));
}

}  // namespace multroot::writer
