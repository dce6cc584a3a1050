// What the labels say.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "write/plot/labels.hpp"
#include "write/plot/legend.hpp"

namespace multroot::writer {

/// More arrows than this go without captions.
inline constexpr std::size_t kMostCaptions = 8;

/// A label for each of the `shown` marks that is not simple. Where the scene has many of one kind and
/// multiplicity, those are the ones without a label, and the legend says so.
[[nodiscard]] std::vector<Label> multiplicity_labels(const Panel& panel, const Scene& scene,
                                                     std::span<const Mark> shown, Legend& legend);

/// For marks beyond the view: "pole at -1e4", "3 zeros".
[[nodiscard]] std::string caption_beyond(const Crowd& crowd);

}  // namespace multroot::writer
