// The roots of one square-free polynomial, in discs that shrink on demand.
#pragma once

#include <optional>
#include <vector>

#include "exact/newton.hpp"

namespace multroot::exact {

class FactorRoots {
 public:
  /// Needs a normalized, square-free p with p(0) != 0. Where p is not real, no root is called real.
  FactorRoots(IntegerPolynomial p, Pace& pace);

  /// False if the work was cut short. There are then discs, but their radii are infinite.
  [[nodiscard]] bool proved() const { return !roots_.empty(); }

  /// One for each root, in an order that does not change. Empty before the first `refine`.
  [[nodiscard]] const std::vector<Disc>& discs() const { return discs_; }

  /// Asks the next `refine` for this many bits of one root, or of all.
  void want(int disc, double bits);
  void want_all(double bits);

  /// False if the time ran out first.
  bool refine(Pace& pace);

 private:
  /// A root y of q, where p(x) = q(x^stride).
  struct Base {
    IsolatedRoot root;
    double branch = 0;  ///< for `radicals`
    double wanted = 0;
    /// Its discs are in `discs_` from here on, if they are `current`.
    int first_disc = 0;
    bool current = false;
  };

  [[nodiscard]] std::vector<Disc> discs_from(const Disc& y, double branch, bool with_conjugates) const;
  bool step_until_wanted(Pace& pace);

  IntegerPolynomial q_;
  int stride_;
  bool real_;
  std::vector<Base> roots_;
  std::vector<Disc> discs_;
  /// Made when first needed.
  std::optional<NewtonPolynomials> big_;
};

}  // namespace multroot::exact
