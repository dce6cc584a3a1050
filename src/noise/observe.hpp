// From a written polynomial to its noise models.
#pragma once

#include <deque>

#include "multroot/options.hpp"
#include "poly/written.hpp"
#include "select/noise_model.hpp"

namespace multroot {

/// The polynomial as written. If its last coefficients may be round-off in place of a multiple root at zero,
/// then also the polynomial without them.
std::deque<Observation> observe(const WrittenPolynomial& written, const Options& options);

}  // namespace multroot
