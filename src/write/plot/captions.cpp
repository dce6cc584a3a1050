#include "write/plot/captions.hpp"

#include <algorithm>
#include <iterator>
#include <map>

#include "write/plot/axes.hpp"

namespace multroot::writer {
namespace {

/// A multiplicity that more roots than this share is stated once, in the legend.
constexpr int kMostRepeated = 24;
/// A larger crowd is labelled with its count of roots.
constexpr std::size_t kMostListed = 3;

int usual_multiplicity(const Scene& scene, Kind kind) {
  std::map<int, int> counts{{1, 0}};
  for (const Mark& mark : scene.marks) counts[mark.multiplicity] += mark.kind == kind ? 1 : 0;
  const auto [multiplicity, marks] =
      *std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; });
  return marks > kMostRepeated ? multiplicity : 1;
}

std::string counted(const Crowd& crowd) {
  const Kind kind = crowd.marks.front().kind;
  const bool mixed = std::ranges::any_of(crowd.marks, [&](const Mark& mark) { return mark.kind != kind; });
  return fmt::format("{} {}s", crowd.marks.size(), name(mixed ? Kind::root : kind));
}

std::string multiplicities_of(const Crowd& crowd) {
  if (crowd.marks.size() > kMostListed) return counted(crowd);
  std::string text;
  for (const Mark& mark : crowd.marks)
    text += fmt::format("{}{}", text.empty() ? "" : ", ", mark.multiplicity);
  return text;
}

}  // namespace

std::vector<Label> multiplicity_labels(const Panel& panel, const Scene& scene, std::span<const Mark> shown,
                                       Legend& legend) {
  std::vector<Label> labels;
  for (const Kind kind : kKinds) {
    const int usual = usual_multiplicity(scene, kind);
    if (usual > 1)
      legend.notes.insert(fmt::format("A {} with no number has multiplicity {}.", name(kind), usual));
    std::vector<Mark> unusual;
    std::ranges::copy_if(shown, std::back_inserter(unusual),
                         [&](const Mark& mark) { return mark.kind == kind && mark.multiplicity != usual; });
    for (const Crowd& crowd : gather(unusual, [&](Point z) { return place_of(panel, z); })) {
      labels.push_back({crowd.place, multiplicities_of(crowd), kind});
    }
  }
  if (!labels.empty()) legend.notes.insert("A number beside a mark is its multiplicity.");
  return labels;
}

std::string caption_beyond(const Crowd& crowd) {
  if (crowd.marks.size() > 1) return counted(crowd);
  const Mark& mark = crowd.marks.front();
  std::string text = fmt::format("{} at {}", name(mark.kind), short_number(mark.value.real(), 3));
  const double imag = mark.value.imag();
  if (imag != 0) text += fmt::format("{}{}i", imag > 0 ? "+" : "", short_number(imag, 3));
  return mark.multiplicity > 1 ? fmt::format("{}-fold {}", mark.multiplicity, text) : text;
}

}  // namespace multroot::writer
