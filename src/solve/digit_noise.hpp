// The uncertainty of a result, where it is finer than the double-doubles of the search could follow.
#pragma once

#include "multroot/options.hpp"
#include "multroot/result.hpp"
#include "number/magnitude.hpp"
#include "poly/written.hpp"

namespace multroot {

/// Coefficients this good have more than the 30 digits that the search reads.
inline constexpr Log2 kUnseenNoise = -96;

/// For coefficients that no search could weigh: as stated, or else rounded to the most digits written.
Uncertainty uncertainty_as_spelled(const WrittenPolynomial& written, const Options& options);

/// The largest error in a coefficient as a part of the Newton polygon. Where the coefficients are better than
/// any use that can be made of them, as exact ones are, it is a level that is small enough.
Log2 digit_noise(const WrittenPolynomial& written, const Options& options, const Uncertainty& uncertainty);

}  // namespace multroot
