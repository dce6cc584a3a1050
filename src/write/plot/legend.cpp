#include "write/plot/legend.hpp"

#include <algorithm>

namespace multroot::writer {
namespace {

constexpr double kRowHeight = 19;
constexpr double kSymbolWidth = 22;
constexpr double kSpacing = 14;

std::string_view edge_name(std::optional<Variable> variable) {
  if (!variable) return "unit circle";
  return variable == Variable::s ? "edge of stability" : "unit circle, the edge of stability";
}

}  // namespace

double draw_legend(Svg& svg, const Legend& legend, std::optional<Variable> variable, Pixel corner,
                   double width) {
  Pixel next;
  // Writes the words, and returns the place for their symbol.
  const auto entry = [&](std::string_view words) {
    const double length = kSymbolWidth + text_width(words);
    if (next.real() + length > width) next = {0, next.imag() + kRowHeight};
    const Pixel start = corner + next;
    svg.text(start + kSymbolWidth, words);
    next += length + kSpacing;
    return start + 8.0;
  };
  svg.begin_group(R"(class="legend")");
  std::for_each(legend.kinds.rbegin(), legend.kinds.rend(),
                [&](Kind kind) { draw_symbols(svg, kind, std::array{entry(name(kind))}, kSymbolRadius); });
  if (legend.enclosures) svg.circle(entry("enclosure"), 7, kEnclosureStyle);
  if (legend.edge) {
    const Pixel place = entry(edge_name(variable));
    svg.line(std::array{place - 8.0, place + 8.0}, kEdgeStyle);
  }
  if (legend.arrows) draw_arrow(svg, entry("beyond the view") + 6.0, 1, "#555");
  if (legend.ordinary) svg.circle(entry("root from an ordinary solver"), kOrdinaryRadius, kOrdinaryStyle);
  for (const std::string& note : legend.notes) {
    next = {0, next.imag() + kRowHeight};
    svg.text(corner + next, note, R"(fill="#555")");
  }
  svg.end_group();
  return next.imag() + kRowHeight;
}

}  // namespace multroot::writer
