// The page: a heading, the overview with any close-up beside it, and the legend below.
#include "write/plot/plot.hpp"

#include <algorithm>
#include <cmath>

#include "multroot/error.hpp"
#include "write/plot/close_up.hpp"
#include "write/plot/overview.hpp"
#include "write/plot/panel.hpp"

namespace multroot::writer {
namespace {

constexpr double kLeft = 84;
constexpr double kRight = 30;
constexpr double kOverviewSide = 500;
constexpr double kCloseUpSide = 280;
constexpr double kBelowPanel = 56;
constexpr double kLineHeight = 19;
/// A letter of the title is this many times as wide as an ordinary one.
constexpr double kTitleScale = 1.4;

struct Heading {
  std::string title;
  std::string summary;
  std::string assumed;
  bool uncertain = false;
};

/// A name is cut at its start, since a path ends in what tells it apart, and a title at its end.
std::string fitted(std::string text, double width, bool is_name) {
  const auto letters = static_cast<std::size_t>(width / text_width("x"));
  std::vector<std::size_t> starts;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (!utf8::is_tail(text[at])) starts.push_back(at);
  }
  if (starts.size() <= letters) return text;
  return is_name ? "…" + text.substr(starts[starts.size() - letters + 1])
                 : text.substr(0, starts[letters - 1]) + "…";
}

/// Returns the height that it took.
double draw_heading(Svg& svg, const Heading& heading, const PlotOptions& options, double width) {
  const bool named = options.title.empty();
  const std::string title =
      fitted(named ? heading.title : printable(options.title), width / kTitleScale, named);
  double line = 0;
  if (!title.empty())
    svg.text({kLeft, line += kLineHeight + 2}, title, R"(font-size="15" font-weight="bold")");
  svg.text({kLeft, line += kLineHeight}, (heading.uncertain ? "uncertain: " : "") + heading.summary,
           heading.uncertain ? R"(fill="#b3261e")" : R"(fill="#555")");
  if (!heading.assumed.empty()) {
    svg.text({kLeft, line += kLineHeight}, fitted(heading.assumed, width, false), R"(fill="#555")");
  }
  return line + kLineHeight;
}

/// Frames the close-up's part of the overview, and repeats the frame above the close-up.
void draw_frames(Svg& svg, const Panel& whole, const Panel& part) {
  constexpr std::string_view kFrameStyle = R"(fill="none" stroke="#222")";
  constexpr double kLeastHalf = 10;
  const View& view = part.view;
  const Pixel centre = place_of(whole, view.centre);
  const Pixel edge = place_of(whole, view.centre + view.reach.real());
  const double half = std::max(kLeastHalf, std::abs(edge - centre));
  svg.square(centre - Pixel{half, half}, 2 * half, kFrameStyle);
  svg.square(part.corner - Pixel{0, 22}, 14, kFrameStyle);
}

View view_of(const PlotRange& range) {
  return {(range.low + range.high) / 2.0, (range.high - range.low) / 2.0};
}

std::string draw_page(const Scene& scene, const Heading& heading, const PlotOptions& options) {
  Panel whole{options.range ? view_of(*options.range) : overview(scene), {}, kOverviewSide};
  const std::optional<View> part = options.range ? std::nullopt : close_up(scene, whole);
  const double width = kOverviewSide + (part ? kLeft + kCloseUpSide : 0);
  Svg svg;
  whole.corner = {kLeft, draw_heading(svg, heading, options, width + kRight)};
  Legend legend;
  const Pixel corner = whole.corner + Pixel{kOverviewSide + kLeft, (kOverviewSide - kCloseUpSide) / 2};
  const Panel beside{part.value_or(View{}), corner, kCloseUpSide};
  if (part) draw_frames(svg, whole, beside);
  draw_panel(svg, whole, Role::overview, scene, legend);
  if (part) {
    svg.text(corner + Pixel{22, -15}, "close-up");
    draw_panel(svg, beside, Role::close_up, scene, legend);
  }
  const Pixel below = whole.corner + Pixel{0, kOverviewSide + kBelowPanel};
  const double height = below.imag() + draw_legend(svg, legend, scene.variable, below, width + kRight);
  return svg.document(kLeft + width + kRight, height);
}

void add_marks(Scene& scene, std::span<const Root> roots, Kind kind) {
  for (const Root& root : roots) {
    // With long digits a root may have no double; it then has no place either.
    if (std::isfinite(std::abs(root.value)))
      scene.marks.push_back({root.value, root.multiplicity, root.enclosure, kind});
  }
}

std::string stability(std::optional<Variable> variable, std::optional<bool> stable) {
  if (!variable) return "";
  if (!stable) return "; stability not proved";
  return *stable ? "; stable" : "; not stable";
}

}  // namespace

PlotRange make_plot_range(std::span<const double> numbers) {
  if (numbers.size() != 1 && numbers.size() != 4) {
    throw InputError("a plot's range is one number, or four: the least and greatest real and imaginary part");
  }
  const double r = numbers[0];
  const PlotRange range = numbers.size() == 1 ? PlotRange{{-r, -r}, {r, r}}
                                              : PlotRange{{numbers[0], numbers[2]}, {numbers[1], numbers[3]}};
  const auto check = [](double low, double high) {
    const double size = std::max(std::abs(low), std::abs(high));
    if (!(low < high)) throw InputError("a plot's range must run from a lesser number to a greater one");
    if (!(size < kMostReach)) throw InputError("a plot's range is too wide to draw");
    if (high - low < std::max(kLeastReach, kFinestReach * size))
      throw InputError("a plot's range is too narrow to draw");
  };
  check(range.low.real(), range.high.real());
  check(range.low.imag(), range.high.imag());
  return range;
}

std::string plot_svg(const Origin& origin, const Result& result, std::span<const Point> ordinary,
                     const PlotOptions& options) {
  Scene scene{{}, {ordinary.begin(), ordinary.end()}, result.variable};
  add_marks(scene, result.roots, Kind::root);
  const Heading heading{title(origin), summary(result) + stability(result.variable, result.stable),
                        result.uncertainty.description, result.status == Status::uncertain};
  return draw_page(scene, heading, options);
}

std::string plot_svg(const Origin& origin, const RatioResult& result, const PlotOptions& options) {
  Scene scene{{}, {}, result.variable};
  add_marks(scene, result.common, Kind::cancelled);
  add_marks(scene, result.zeros, Kind::zero);
  add_marks(scene, result.poles, Kind::pole);
  const std::string& above = result.numerator.uncertainty.description;
  const std::string& below = result.denominator.uncertainty.description;
  // A constant has no roots for its digits to move.
  std::string assumed = result.denominator.degree > 0 ? below : above;
  if (result.numerator.degree > 0 && assumed != above) assumed = "denominator's " + below;
  const Heading heading{title(origin), summary(result) + stability(result.variable, result.stable), assumed,
                        result.status == Status::uncertain};
  return draw_page(scene, heading, options);
}

}  // namespace multroot::writer
