// Values of p'/p at the points where the noise leaves them meaningful.
#pragma once

#include <vector>

#include "poly/scaled.hpp"

namespace multroot {

struct Sample {
  Complex point;
  ComplexDoubleDouble value;  ///< p'/p
  double weight;              ///< 1 / the noise of that value
};

/// Points on circles about zero, spaced by the distance over which the noise in p changes. For a real
/// polynomial they come in conjugate pairs.
std::vector<Sample> sample_log_derivative(const ScaledPolynomial& p, int threads);

}  // namespace multroot
