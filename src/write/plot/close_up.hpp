// Picks what to magnify beside the overview.
#pragma once

#include <optional>

#include "write/plot/view.hpp"

namespace multroot::writer {

/// The densest group of marks that touch. If none do, the root of highest multiplicity, where its mark hides
/// the ring that an ordinary solver makes of it. Empty if the overview hides nothing.
[[nodiscard]] std::optional<View> close_up(const Scene& scene, const Panel& overview);

}  // namespace multroot::writer
