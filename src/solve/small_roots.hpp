// Coefficients at the end of a list that are zero, or tiny, only by rounding.
#pragma once

#include <functional>

#include "solve/reading.hpp"

namespace multroot {

/// Makes the result uncertain if a zero at either end of the list may be a small number rounded away.
void doubt_rounded_zeros(const WrittenPolynomial& written, const Reading& reading, Result& result);

using SolveWritten = std::function<Result(const WrittenPolynomial&)>;

/// The converse: last coefficients that may be the round-off of a zero, as in the characteristic polynomial
/// of a singular matrix. One such root gets a bound that reaches zero. Several are taken as a multiple root
/// at zero, and the result is uncertain.
void doubt_round_off(const WrittenPolynomial& written, const SolveWritten& solve, Result& result);

}  // namespace multroot
