#include "write/plot/close_up.hpp"

#include <algorithm>

#include "write/plot/labels.hpp"
#include "write/plot/overview.hpp"

namespace multroot::writer {
namespace {

/// The close-up takes in the marks within this many pixels of the densest crowd.
constexpr double kWindow = 22;
constexpr double kCloseUpMargin = 1.35;
/// Enclosures and the edge of stability may widen it by about this factor.
constexpr double kMostGrowth = 4;

/// How much a crowd hides. Poles count double, since they decide stability.
int hidden_by(const Crowd& crowd) {
  int hidden = 0;
  bool apart = false;
  for (const Mark& mark : crowd.marks) {
    hidden += mark.multiplicity * (mark.kind == Kind::pole ? 2 : 1);
    apart = apart || mark.value != crowd.marks.front().value;
  }
  return apart ? hidden : 0;
}

View with_surroundings(Box box, std::span<const Mark> marks, std::optional<Variable> variable) {
  const View widest = box.view(kMostGrowth);
  for (const Mark& mark : marks) {
    if (mark.enclosure < widest.reach.real()) box.add(mark.value, mark.enclosure);
  }
  const Point edge =
      variable == Variable::s ? Point(0, widest.centre.imag()) : std::polar(1.0, std::arg(widest.centre));
  if (variable && contains(widest, edge)) box.add(edge);
  return box.view(kCloseUpMargin);
}

std::optional<View> of_densest_crowd(const Scene& scene, std::vector<Mark> marks, const Panel& overview) {
  const std::vector<Crowd> crowds = gather(marks, [&](Point z) { return place_of(overview, z); });
  const auto densest = std::ranges::max_element(crowds, {}, hidden_by);
  if (densest == crowds.end() || hidden_by(*densest) == 0) return {};
  // A window that would cross the real axis is centred on it, which keeps conjugates together.
  const Pixel on_axis = place_of(overview, densest->marks.front().value.real());
  const Pixel centre = std::abs(on_axis - densest->place) < kWindow / 2 ? on_axis : densest->place;
  std::erase_if(marks,
                [&](const Mark& m) { return std::abs(place_of(overview, m.value) - centre) > kWindow; });
  Box box;
  for (const Mark& mark : marks) box.add(mark.value);
  return with_surroundings(box, marks, scene.variable);
}

std::optional<View> of_hidden_ring(const Scene& scene, std::span<const Mark> marks, const Panel& overview) {
  const auto highest = std::ranges::max_element(marks, {}, &Mark::multiplicity);
  if (highest == marks.end() || highest->multiplicity == 1) return {};
  const Pixel place = place_of(overview, highest->value);
  Box box;
  box.add(highest->value);
  int hidden = 0;
  for (const Point z : scene.ordinary) {
    if (!contains(overview.view, z) || std::abs(place_of(overview, z) - place) > kSymbolRadius) continue;
    box.add(z);
    ++hidden;
  }
  if (hidden < highest->multiplicity || box.reach() <= kFinestReach * std::abs(highest->value)) return {};
  return with_surroundings(box, {highest, 1}, scene.variable);
}

}  // namespace

std::optional<View> close_up(const Scene& scene, const Panel& overview) {
  std::vector<Mark> marks = scene.marks;
  std::erase_if(marks, [&](const Mark& mark) { return !contains(overview.view, mark.value); });
  const std::optional<View> view = of_densest_crowd(scene, marks, overview);
  return view ? view : of_hidden_ring(scene, marks, overview);
}

}  // namespace multroot::writer
