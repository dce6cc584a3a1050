// How likely a structure is before any digit is seen: its multiplicities, and the places of its roots.
#pragma once

#include <span>
#include <vector>

#include "select/fit.hpp"
#include "select/noise_model.hpp"

namespace multroot {

/// The prior about one root, or one conjugate pair, blurred by the noise.
struct Place {
  int root = 0;
  /// The coefficients that it accounts for: 2 for the pair of a real polynomial, and else 1.
  int freedom = 1;
  /// The density of a root that could lie anywhere, ...
  double free = 0;
  /// ... and of one that is exactly a round number close by.
  double round = 0;
  bool is_decimal = false;  ///< that number is a short decimal
  /// Its distance from the nearest of 0, 1 and -1, in deviations.
  double from_centre = 0;
};

/// 1 if the roots could be those of a sampled system, and else the smaller odds that they gather at 1.
double sampling_odds(const ScaledPolynomial& p, const Fit& fit);

/// The prior that a first root is multiple.
double chance_of_multiple(const Observation& observation);

class RootPrior {
 public:
  RootPrior(const Observation& observation, const Fit& fit);

  /// The log prior of the multiplicities, and of the order in which the places are listed.
  [[nodiscard]] double log_multiplicities() const { return log_multiplicities_; }
  [[nodiscard]] double log_orderings() const { return log_orderings_; }

  /// When the deviations of `linearization` are multiplied by `scale`. Unless `exact_decimals`, a root that
  /// is exactly a short decimal gains nothing by it.
  void places(const Linearization& linearization, double scale, bool exact_decimals,
              std::vector<Place>& places) const;

 private:
  struct RoundNumber {
    Complex offset;  ///< of the root from it
    double chance;
    bool is_decimal;
  };
  struct Site {
    int root = 0;
    int rank = 0;             ///< how many are listed before it
    bool on_axis = false;     ///< a real root of a real polynomial
    double gap = kInfinity;   ///< to the nearest root listed before it
    double from_centre = 0;   ///< to the nearest of 0, 1 and -1
    double sharp_within = 0;  ///< a smaller blur leaves its density at `sharp_density`
    double sharp_density = 0;
    int first_round = 0;  ///< its range in `round_numbers_`
    int end_round = 0;
  };

  [[nodiscard]] double density(const Site& site, double blur) const;
  void add_round_numbers(const Site& site);

  const ScaledPolynomial& p_;
  const Fit& fit_;
  double one_;
  double sampling_odds_;
  double large_;  ///< the size of the polynomial's large roots
  std::vector<Site> sites_;
  std::vector<RoundNumber> round_numbers_;
  double log_multiplicities_ = 0;
  double log_orderings_ = 0;
};

}  // namespace multroot
