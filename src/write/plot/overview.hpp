// Picks the view that shows most roots.
#pragma once

#include "write/plot/view.hpp"

namespace multroot::writer {

/// The least rectangle about some discs.
class Box {
 public:
  void add(Point z, double radius = 0);

  /// Half the longer side; 0 if the box is empty or a point.
  [[nodiscard]] double reach() const;

  /// A square, `margin` times as wide as the box, and no narrower than doubles can draw.
  [[nodiscard]] View view(double margin) const;

 private:
  Point low_{kMostReach, kMostReach};
  Point high_{-kMostReach, -kMostReach};
};

/// A square with equal axes that leaves out far outliers. It holds the whole unit circle for z, and the
/// origin for s. Where no such square would do, because the roots spread over decades, the radius is
/// logarithmic.
[[nodiscard]] View overview(const Scene& scene);

}  // namespace multroot::writer
