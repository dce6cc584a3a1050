// Newton's iteration on an isolated root, with a proved radius after every step.
#pragma once

#include <optional>
#include <vector>

#include "exact/big_polynomial.hpp"
#include "exact/disc.hpp"
#include "exact/isolate.hpp"

namespace multroot::exact {

/// A polynomial and its derivative.
struct NewtonPolynomials {
  BigPolynomial value;
  BigPolynomial slope;
};

class IsolatedRoot {
 public:
  /// All the roots of a proved isolation; for a real polynomial, those on or above the real axis.
  static std::vector<IsolatedRoot> from(const std::vector<Node>& nodes, bool real_polynomial);

  [[nodiscard]] const Disc& disc() const { return disc_; }

  /// One step towards knowing `bits` bits, which about doubles those known beyond the gap.
  void step(const NewtonPolynomials& p, double bits);

  /// About how many operations that takes.
  [[nodiscard]] double cost(const NewtonPolynomials& p) const;

 private:
  IsolatedRoot(const Node& node, int degree, Log2 slope_error);

  /// The relative error of the slope as a stand-in for p(x) / (x - root), with x at the centre.
  [[nodiscard]] Log2 step_error() const { return log2_sum(slope_error_, disc_.radius + bend_); }
  /// Subtracts p(centre) / slope, which is known to within 2^error.
  void take(const BigComplex& step, Log2 error);

  Disc disc_;
  /// Near the root, p'(x) and p(x) / (x - root) differ from p'(root) by under 2^bend_ |x - root| of it.
  Log2 bend_;
  /// p'(root), with a relative error under 2^slope_error_.
  BigComplex slope_;
  Log2 slope_error_;
};

}  // namespace multroot::exact
