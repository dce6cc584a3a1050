// Equal sections in series make p a power q^m. The roots of q are simple, and so are found even where the
// rings of p run together.
#pragma once

#include <optional>

#include "poly/scaled.hpp"

namespace multroot {

/// The roots of q, each with multiplicity m. Nothing if p is no such power within `level` times its noise.
std::optional<Guess> guess_from_power(const ScaledPolynomial& p, int m, double level);

}  // namespace multroot
