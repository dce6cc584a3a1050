// The polynomial part of a ratio, by long division in double-double.
#pragma once

#include <vector>

#include "ratio/partial_fractions.hpp"
#include "ratio/side.hpp"

namespace multroot {

/// From the highest power down, or from the constant term on if `ratio.inverse`. Empty for a proper ratio.
/// `ratio` is what cancelling left of the two sides.
[[nodiscard]] std::vector<Complex> polynomial_part(const ZerosPolesGain& ratio, const Side& numerator,
                                                   const Side& denominator, bool cancelled);

}  // namespace multroot
