// What a computation leaves of a zero at either end of a list. At the front it makes a root near infinity,
// and at the back one near zero.
#pragma once

#include "poly/scaled.hpp"

namespace multroot {

/// A number under this part of the size that the others suggest for it may be round-off.
inline constexpr double kMostRoundOff = 1e-11;

struct RoundOff {
  int leading = 0;
  int trailing = 0;
};

/// How many coefficients at each end are that small. A leading 1 never is.
RoundOff count_round_off(const ScaledPolynomial& p, bool monic);

}  // namespace multroot
