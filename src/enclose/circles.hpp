// Bounds on |q - f| / |f| over circles and arcs about one centre.
#pragma once

#include <span>
#include <vector>

#include "enclose/comparison.hpp"
#include "number/magnitude.hpp"

namespace multroot::enclosing {

class Circles {
 public:
  explicit Circles(const Comparison& f);

  void centre_on(const ComplexDoubleDouble& centre);

  [[nodiscard]] Complex centre() const { return centre_; }
  /// Of each node from the centre.
  [[nodiscard]] std::span<const Complex> offsets() const { return offsets_; }
  [[nodiscard]] std::span<const double> distances() const { return distances_; }

  /// The bounds below hold from this radius up.
  [[nodiscard]] double least_radius() const;

  /// Round the whole circle, which is a fence if this is under -kMargin.
  [[nodiscard]] Log2 on_circle(double radius) const;

  /// Over the arc that reaches `half_angle` either side of `direction`, which has length 1.
  /// The half angle is at least kLeastHalfAngle, or else 0 for an estimate at one point.
  [[nodiscard]] Log2 on_arc(double radius, Complex direction, double half_angle) const;

  static constexpr double kLeastHalfAngle = 0.01;

 private:
  /// Round the circle of this radius about centre + shift. With a shift, also inside it.
  template <bool Shifted>
  [[nodiscard]] Log2 bound(Complex shift, double radius) const;

  const Comparison& f_;
  Complex centre_;
  std::vector<Complex> offsets_;
  std::vector<double> distances_;
};

}  // namespace multroot::enclosing
