// Decides how many digits each root needs, and gets them.
#pragma once

#include <optional>
#include <vector>

#include "exact/disc.hpp"
#include "exact/integer_polynomial.hpp"
#include "multroot/options.hpp"

namespace multroot::exact {

struct ExactRoot {
  /// A part of the centre that the radius does not tell from zero is zero. Each other part is right to
  /// `digits` digits of its own, and to more than a double's.
  Disc disc;
  int multiplicity = 1;
  /// The precision asked for, or more where that, or a double, cannot tell the root from its neighbour.
  /// Zero if none was asked for and a double serves.
  int digits = 0;
};

struct ExactRoots {
  std::vector<ExactRoot> roots;
  /// False if a limit on time or size stopped the work. The discs are then true, but may be wide or infinite.
  bool finished = true;
};

/// The distinct roots of a normalized p with p(0) != 0. Nothing if p is too large, or if the time is up
/// before its multiplicities are known.
std::optional<ExactRoots> exact_roots(IntegerPolynomial p, const Options& options);

}  // namespace multroot::exact
