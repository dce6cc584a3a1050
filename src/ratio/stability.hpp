// Whether every root lies strictly left of the imaginary axis (s) or inside the unit circle (z).
#pragma once

#include "multroot/result.hpp"
#include "poly/written.hpp"

namespace multroot {

/// Sets `result.variable` and, if that is known, `result.stable`: proved from the enclosures, or for exact
/// coefficients in exact arithmetic. A verdict that is already there stands.
void decide_stability(const WrittenPolynomial& written, const Options& options, Result& result);

}  // namespace multroot
