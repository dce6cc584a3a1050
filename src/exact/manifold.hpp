// PejRoot's last steps for coefficients of more digits than a double-double holds.
#pragma once

#include <optional>
#include <vector>

#include "exact/integer_polynomial.hpp"
#include "exact/pace.hpp"
#include "multroot/result.hpp"
#include "number/big_float.hpp"

namespace multroot::exact {

struct ManifoldFit {
  std::vector<BigComplex> roots;
  /// How far errors of the size of the noise, or of the misfit if that is more, move each root to first
  /// order.
  std::vector<Log2> bounds;
  /// The largest error left in a coefficient, as a part of the Newton polygon.
  Log2 misfit = 0;
};

/// The roots with the multiplicities of `start` that fit p best, where its coefficients are off by 2^noise of
/// the Newton polygon. The start must be right to about a double's precision, and p(0) != 0.
/// Nothing if the iteration does not converge in time.
std::optional<ManifoldFit> fit_manifold(const IntegerPolynomial& p, std::span<const Root> start, Log2 noise,
                                        Pace& pace);

}  // namespace multroot::exact
