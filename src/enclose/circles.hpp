// The search for the smallest fence about one centre.
#pragma once

#include <span>
#include <vector>

#include "enclose/comparison.hpp"

namespace multroot::enclosing {

class Circles {
 public:
  explicit Circles(const Comparison& f);

  void centre_on(const ComplexDoubleDouble& centre);

  /// Of each node from the centre.
  [[nodiscard]] std::span<const double> distances() const { return distances_; }
  [[nodiscard]] std::span<const Complex> offsets() const { return offsets_; }

  /// The radius of a fence between `inner` and `outer`, close to the least; infinite if none is found.
  /// No node may lie between the two. `roots` is the number of roots inside, which only guides the search.
  [[nodiscard]] double find_fence(double inner, double outer, int roots) const;

 private:
  /// log2 of a bound on |q - f| / |f| round the circle, which is a fence if this is negative.
  [[nodiscard]] double log_ratio(double radius) const;

  const Comparison& f_;
  double from_origin_ = 0;
  std::vector<Complex> offsets_;
  std::vector<double> distances_;
};

}  // namespace multroot::enclosing
