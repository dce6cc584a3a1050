// The terms of a ratio at its poles, from the series of its other factors about each pole. They come from the
// factored form, since the raw coefficients cancel badly near a multiple pole.
#pragma once

#include <span>
#include <vector>

#include "multroot/ratio.hpp"
#include "number/extended.hpp"

namespace multroot {

/// gain * prod(x - zero) / prod(x - pole).
struct ZerosPolesGain {
  std::span<const Root> zeros;
  std::span<const Root> poles;
  ExtendedComplex gain;
  /// Relative to the gain.
  double gain_error = 0;
  bool real = false;
  /// Expand in powers of 1/x, which needs at least as many poles as zeros.
  bool inverse = false;
};

/// Each bound holds for all zeros and poles within their error bounds. The work is quadratic in the degree.
[[nodiscard]] std::vector<Term> partial_fractions(const ZerosPolesGain& ratio, const Options& options);

/// The sum of the multiplicities.
[[nodiscard]] int total_order(std::span<const Root> roots);

}  // namespace multroot
