// A truncated power series whose coefficients carry error bounds, for products of linear factors.
#pragma once

#include <vector>

#include "number/scalar.hpp"

namespace multroot {

/// A number that lies within `radius` of `centre`.
struct Ball {
  Complex centre;
  double radius = 0;
};

/// constant + slope * t.
struct LinearFactor {
  Ball constant;
  Ball slope;
};

/// The radii take in those of the factors and the rounding. The series has an exponent of its own, so that a
/// long product neither overflows nor underflows on its way.
class Series {
 public:
  /// The constant `first` * 2^exponent, to be followed up to t^(length - 1).
  Series(int length, Ball first, int exponent);

  /// Multiplies by factor^power, for a power of either sign.
  void multiply(const LinearFactor& factor, int power);

  /// The coefficient of t^j, times 2^exponent.
  [[nodiscard]] Ball coefficient(int j, int exponent) const;

 private:
  void normalize();

  std::vector<Ball> terms_;
  int exponent_;
};

}  // namespace multroot
