// Horner's rule at many points at once.
#pragma once

#include <span>
#include <vector>

#include "poly/scaled.hpp"

namespace multroot {

/// All four values are divided by 2^exponent, and also by z^degree if |z| > 1.
template <class Number>
struct Evaluation {
  Number value{};    ///< p(z)
  Number slope{};    ///< z p'(z)
  double size = 0;   ///< the Newton polygon's polynomial at |z|, the scale of rounding errors
  double noise = 0;  ///< the uncertainties' polynomial at |z|
  int exponent = 0;
};

inline bool is_outside(Complex z) { return squared(z) > 1; }

/// Number is Complex or ComplexDoubleDouble, and sets the precision of the arithmetic.
template <class Number>
class Evaluator {
 public:
  Evaluator(const ScaledPolynomial& p, int threads);

  void evaluate(std::span<const Number> points, std::span<Evaluation<Number>> results) const;
  /// The same in half the time, for a caller that does not read the slopes.
  void evaluate_without_slopes(std::span<const Number> points, std::span<Evaluation<Number>> results) const;

 private:
  template <bool WithSlopes>
  void run(std::span<const Number> points, std::span<Evaluation<Number>> results) const;

  const ScaledPolynomial& p_;
  int threads_;
  /// What each coefficient adds to the four sums, as plain numbers if they fit and else in units.
  std::vector<Evaluation<Number>> terms_;
};

}  // namespace multroot
