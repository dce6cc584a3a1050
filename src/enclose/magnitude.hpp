// Moduli of products of thousands of factors, which leave a double's range.
#pragma once

#include "number/extended.hpp"

namespace multroot::enclosing {

using Magnitude = Extended<double>;

/// A running product that stays in plain doubles until it nears the end of their range.
class Product {
 public:
  explicit Product(Magnitude first) : value_(first) {}

  void multiply(double factor) {
    const double product = value_.mantissa * factor;
    if (is_safe_square(product)) {
      value_.mantissa = product;
    } else {
      value_ = value() * extend(factor);
    }
  }

  void multiply(double factor, int times) {
    constexpr int kFewTimes = 8;
    if (times > kFewTimes) {
      value_ = value() * power(extend(factor), times);
    } else {
      for (int i = 0; i < times; ++i) multiply(factor);
    }
  }

  [[nodiscard]] Magnitude value() const { return extend(value_.mantissa, value_.exponent); }

 private:
  Magnitude value_;
};

/// The proofs compare sums and products of positive numbers. Each takes under 100 operations for each degree,
/// so up to degree 10^7 its rounding error is far below this part of it.
inline constexpr double kMargin = 0x1p-20;

/// One step a * b + c in complex double-double errs by under 40 u^2 (|a| |b| + |c|), with u = 2^-53.
inline constexpr double kStepError = 0x1p-100;

/// A stored coefficient is taken to differ from the written one by at most this part of the Newton polygon.
/// Reading a numeral keeps 31 digits.
inline constexpr double kStorageError = 0x1p-96;

}  // namespace multroot::enclosing
