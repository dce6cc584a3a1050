#include "write/plot/panel.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "write/plot/axes.hpp"
#include "write/plot/captions.hpp"

namespace multroot::writer {
namespace {

/// Symbols shrink, down to the least radius, once there are fewer square pixels than this for each.
constexpr double kRoomForSymbol = 5000;
constexpr double kLeastSymbolRadius = 1.8;
/// An ordinary root nearer than this many pixels to a mark would be hidden by it.
constexpr double kHidden = 3;

bool holds_unit_circle(const View& view) {
  return !view.decades && contains(view, {1, 1}) && contains(view, {-1, -1});
}

class Painter {
 public:
  Painter(Svg& svg, const Panel& panel, Role role, const Scene& scene, Legend& legend)
      : svg_(svg), panel_(panel), role_(role), scene_(scene), legend_(legend) {
    for (const Mark& mark : scene.marks)
      (contains(panel.view, mark.value) ? shown_ : beyond_).push_back(mark);
    for (const Mark& mark : shown_) places_.push_back(place_of(panel, mark.value));
  }

  void draw() {
    draw_grid(svg_, panel_, scene_.variable);
    svg_.begin_clipped_group(panel_.corner, panel_.side);
    draw_enclosures();
    // With no variable named, an arc alone would mean nothing.
    if (scene_.variable || holds_unit_circle(panel_.view) || (role_ == Role::close_up && legend_.edge)) {
      legend_.edge |= draw_edge(svg_, panel_, scene_.variable.value_or(Variable::z));
    }
    draw_ordinary_roots();
    svg_.end_group();
    draw_marks();
    std::vector<Label> labels = multiplicity_labels(panel_, scene_, shown_, legend_);
    if (role_ == Role::overview) draw_arrows(labels);
    draw_labels(svg_, panel_, labels, places_);
  }

 private:
  /// A disc that would tint most of the view is only counted.
  [[nodiscard]] bool is_too_wide(double radius) const {
    const View& view = panel_.view;
    if (view.decades) return !(std::log10(radius) < view.decades->outer);
    return !(radius < std::max(view.reach.real(), view.reach.imag()));
  }

  /// Tells whether the disc is larger than the mark, and so was drawn.
  bool draw_enclosure(const Mark& mark, Pixel place) {
    const View& view = panel_.view;
    if (!view.decades) {
      const Pixel radii = Pixel{mark.enclosure / view.reach.real(), mark.enclosure / view.reach.imag()};
      const bool shows = std::max(radii.real(), radii.imag()) * panel_.side / 2 > kSymbolRadius;
      if (shows) svg_.ellipse(place, radii * (panel_.side / 2));
      return shows;
    }
    constexpr int kCorners = 72;
    std::array<Pixel, kCorners> rim;
    for (int i = 0; i < kCorners; ++i) {
      rim.at(i) =
          place_of(panel_, mark.value + std::polar(mark.enclosure, 2 * std::numbers::pi * i / kCorners));
    }
    const bool shows = std::ranges::any_of(rim, [&](Pixel p) { return std::abs(p - place) > kSymbolRadius; });
    if (shows) svg_.polygon(rim);
    return shows;
  }

  void draw_enclosures() {
    int too_wide = 0;
    svg_.begin_group(fmt::format(R"(class="enclosure" {})", kEnclosureStyle));
    for (std::size_t i = 0; i < shown_.size(); ++i) {
      if (is_too_wide(shown_[i].enclosure)) {
        ++too_wide;
      } else {
        legend_.enclosures |= draw_enclosure(shown_[i], places_[i]);
      }
    }
    svg_.end_group();
    if (too_wide == 0 || role_ != Role::overview) return;
    legend_.notes.insert(
        too_wide == 1 ? "One enclosure is wider than the view, and is not drawn."
                      : fmt::format("{} enclosures are wider than the view, and are not drawn.", too_wide));
  }

  void draw_ordinary_roots() {
    int drawn = 0;
    int out_of_view = 0;
    svg_.begin_group(fmt::format(R"(class="ordinary" {})", kOrdinaryStyle));
    for (const Point z : scene_.ordinary) {
      if (!contains(panel_.view, z)) {
        ++out_of_view;
        continue;
      }
      const Pixel place = place_of(panel_, z);
      if (std::ranges::any_of(places_, [&](Pixel p) { return std::norm(p - place) < kHidden * kHidden; }))
        continue;
      svg_.circle(place, kOrdinaryRadius);
      ++drawn;
    }
    svg_.end_group();
    legend_.ordinary |= drawn > 0;
    if (drawn > 0 && out_of_view > 0 && role_ == Role::overview) {
      legend_.notes.insert(
          fmt::format("The view leaves out {} of the ordinary solver's roots.", out_of_view));
    }
  }

  void draw_marks() {
    const double room = panel_.side * panel_.side / static_cast<double>(shown_.size() + 1);
    const double radius =
        std::clamp(kSymbolRadius * std::cbrt(room / kRoomForSymbol), kLeastSymbolRadius, kSymbolRadius);
    for (const Kind kind : kKinds) {
      std::vector<Pixel> places;
      for (std::size_t i = 0; i < shown_.size(); ++i) {
        if (shown_[i].kind == kind) places.push_back(places_[i]);
      }
      draw_symbols(svg_, kind, places, radius);
      if (!places.empty()) legend_.kinds.insert(kind);
    }
  }

  void draw_arrows(std::vector<Label>& labels) {
    const std::vector<Crowd> crowds = gather(beyond_, [&](Point z) { return exit_towards(panel_, z); });
    for (const Crowd& crowd : crowds) {
      const Pixel outward = std::polar(1.0, std::arg(crowd.place - middle(panel_)));
      const Kind kind = std::ranges::max(crowd.marks, {}, &Mark::kind).kind;
      draw_arrow(svg_, crowd.place, outward, colour(kind));
      places_.push_back(crowd.place - 6.0 * outward);
      if (crowds.size() <= kMostCaptions) labels.push_back({places_.back(), caption_beyond(crowd), kind});
    }
    legend_.arrows |= !crowds.empty();
    if (crowds.size() > kMostCaptions) {
      legend_.notes.insert(fmt::format("The view leaves out {} distinct roots.", beyond_.size()));
    }
  }

  Svg& svg_;
  const Panel& panel_;
  Role role_;
  const Scene& scene_;
  Legend& legend_;
  std::vector<Mark> shown_;
  std::vector<Mark> beyond_;
  std::vector<Pixel> places_;  ///< of the marks shown, and then of the arrows
};

}  // namespace

void draw_panel(Svg& svg, const Panel& panel, Role role, const Scene& scene, Legend& legend) {
  Painter(svg, panel, role, scene, legend).draw();
}

}  // namespace multroot::writer
