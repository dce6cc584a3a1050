// All the distinct roots of an integer polynomial, with their multiplicities, in discs that shrink on demand.
#pragma once

#include <optional>
#include <vector>

#include "exact/factor_roots.hpp"

namespace multroot::exact {

/// The largest degree times bits in a coefficient, for a square-free factor. It keeps the products of the
/// roots and of their distances within MPFR's range of exponents.
inline constexpr double kMaxDegreeTimesBits = 0x1p28;

class RootSet {
 public:
  /// Isolates the roots of a normalized p with p(0) != 0. Nothing if p is past kMaxDegreeTimesBits, or if the
  /// time is up before its multiplicities are known.
  static std::optional<RootSet> of(IntegerPolynomial p, Pace& pace);

  [[nodiscard]] int size() const { return count(places_); }
  /// Valid after a `refine`, until the next. A root that is not marked real is proved not to be.
  [[nodiscard]] const Disc& disc(int i) const {
    return factors_[places_[i].factor].discs()[places_[i].index];
  }
  [[nodiscard]] int multiplicity(int i) const { return places_[i].multiplicity; }

  /// Asks the next `refine` for this many bits of one root, or of all.
  void want(int i, double bits) { factors_[places_[i].factor].want(places_[i].index, bits); }
  void want_all(double bits);

  /// False if the work was cut short. The discs still hold their roots, but may be infinite.
  bool refine(Pace& pace);

 private:
  struct Place {
    int factor;
    int index;
    int multiplicity;
  };

  std::vector<FactorRoots> factors_;
  std::vector<Place> places_;
};

}  // namespace multroot::exact
