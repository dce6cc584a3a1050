// The page: a heading, the overview, and beside it the legend and a close-up of roots that touch.
#include "write/plot/plot.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <numeric>

#include "support/utf8.hpp"
#include "write/plot/panel.hpp"

namespace multroot::writer {
namespace {

constexpr int kWidth = 880;
constexpr int kHeight = 610;
constexpr Pixel kOverviewCorner{80, 62};
constexpr double kOverviewSide = 500;
constexpr Pixel kLegendCorner{612, 72};
constexpr double kLegendRow = 21;
constexpr Pixel kCloseUpCorner{668, 372};
constexpr double kCloseUpSide = 190;
/// Bytes of a name that fit in the heading.
constexpr std::size_t kLongestTitle = 48;

void draw_heading(Svg& svg, const Origin& origin, const Result& result) {
  std::string name = title(origin);
  if (name.size() > kLongestTitle) {
    name.replace(name.begin(), std::find_if_not(name.end() - kLongestTitle, name.end(), utf8::is_tail), "…");
  }
  const double left = kOverviewCorner.real();
  svg.text({left, 22}, name + ": " + summary(result), R"(font-size="15" font-weight="bold")");
  if (result.status == Status::uncertain) {
    svg.text({left, 43}, "uncertain; " + result.uncertainty.description, R"(fill="#b3261e")");
  } else {
    svg.text({left, 43}, result.uncertainty.description, R"(fill="#555")");
  }
}

void draw_legend(Svg& svg, const Drawn& drawn, std::size_t ordinary_count) {
  Pixel mark = kLegendCorner;
  const auto explain = [&](std::string_view words) {
    svg.text(mark + 16.0, words);
    mark += Pixel{0, kLegendRow};
  };
  svg.circle(mark, kRootRadius, kRootStyle);
  explain("distinct root, × its multiplicity");
  if (!drawn.unlabelled.empty()) explain("(simple where it has no label)");
  if (drawn.bounds) {
    svg.circle(mark, 2 * kRootRadius, kBoundStyle);
    explain("error bound");
  } else {
    explain("(error bounds too small to see)");
  }
  if (ordinary_count > 0) {
    svg.circle(mark, kOrdinaryRadius, kOrdinaryStyle);
    explain("roots from an ordinary solver");
    if (drawn.ordinary_roots < ordinary_count) {
      explain(fmt::format("({} of them out of view)", ordinary_count - drawn.ordinary_roots));
    }
  }
  if (drawn.unit_circle) {
    svg.line(std::array{mark - 8.0, mark + 8.0}, kUnitCircleStyle);
    explain("unit circle");
  }
}

/// The crowd that most needs a close-up: the one that hides the most multiplicity.
const Crowd* densest(const std::vector<Crowd>& crowds) {
  const auto hidden = [](const Crowd& crowd) {
    const auto add = [](int sum, const Root& root) { return sum + root.multiplicity; };
    return crowd.roots.size() > 1 ? std::accumulate(crowd.roots.begin(), crowd.roots.end(), 0, add) : 0;
  };
  const auto best = std::ranges::max_element(crowds, {}, hidden);
  return best != crowds.end() && hidden(*best) > 0 ? &*best : nullptr;
}

Drawn draw_close_up(Svg& svg, const Crowd& crowd, std::span<const Root> roots,
                    std::span<const std::complex<double>> ordinary) {
  constexpr std::string_view kFrameStyle = R"(fill="none" stroke="#222")";
  const Pixel to_corner{-7, -7};
  svg.square(crowd.place + to_corner, 14, kFrameStyle);
  svg.square(kCloseUpCorner + Pixel{7, -16} + to_corner, 14, kFrameStyle);
  svg.text(kCloseUpCorner + Pixel{22, -16}, "close-up");
  return draw_panel(svg, {close_up(crowd.roots), kCloseUpCorner, kCloseUpSide, 4}, roots, ordinary);
}

}  // namespace

std::string plot_svg(const Origin& origin, const Result& result,
                     std::span<const std::complex<double>> ordinary) {
  Svg svg(kWidth, kHeight);
  draw_heading(svg, origin, result);
  const Panel panel{overview(result.roots, ordinary), kOverviewCorner, kOverviewSide, 9};
  Drawn drawn = draw_panel(svg, panel, result.roots, ordinary);
  const Crowd* crowd = densest(drawn.crowds);
  if (crowd == nullptr) crowd = densest(drawn.unlabelled);
  if (crowd != nullptr) {
    const Drawn close = draw_close_up(svg, *crowd, result.roots, ordinary);
    drawn.bounds |= close.bounds;
    drawn.unit_circle |= close.unit_circle;
  }
  draw_legend(svg, drawn, ordinary.size());
  return svg.document();
}

}  // namespace multroot::writer
