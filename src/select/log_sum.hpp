// Arithmetic on probabilities that are kept as their logarithms.
#pragma once

#include <algorithm>
#include <cmath>

#include "number/scalar.hpp"

namespace multroot {

/// The logarithm of a probability of zero.
inline constexpr double kImpossible = -kInfinity;

/// log(exp(a) + exp(b)).
inline double log_sum(double a, double b) {
  constexpr double kNegligible = -20;
  const auto [low, high] = std::minmax(a, b);
  return low - high > kNegligible ? high + std::log(1 + std::exp(low - high)) : high;
}

/// The logarithm of a long product, with far fewer logarithms taken than there are factors.
class LogProduct {
 public:
  void multiply(double factor) {
    const double next = product_ * factor;
    if (is_safe_square(next)) {
      product_ = next;
    } else {
      log_ += std::log(product_) + std::log(factor);
      product_ = 1;
    }
  }
  [[nodiscard]] double log() const { return log_ + std::log(product_); }

 private:
  double product_ = 1;
  double log_ = 0;
};

/// The logarithm of a sum of terms odds * exp(exponent), with one logarithm taken in all.
class LogSum {
 public:
  void add(double odds, double exponent) {
    constexpr double kNegligible = -40;
    if (exponent > top_) {
      sum_ = sum_ * std::exp(top_ - exponent) + odds;
      top_ = exponent;
    } else if (exponent - top_ > kNegligible) {
      sum_ += odds * std::exp(exponent - top_);
    }
  }
  [[nodiscard]] double log() const { return top_ + std::log(sum_); }

 private:
  double top_ = kImpossible;
  double sum_ = 0;
};

}  // namespace multroot
