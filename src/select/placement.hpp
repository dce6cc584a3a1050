// People choose round numbers, either as roots or as coefficients. This adds that to the prior of the roots.
#pragma once

#include <span>
#include <vector>

#include "select/root_prior.hpp"

namespace multroot {

class Placement {
 public:
  Placement(const Observation& observation, const Fit& fit);

  /// The log prior density of the structure and its roots.
  struct Density {
    double all = 0;
    double without_decimals = 0;  ///< if no root may count as a short decimal
  };

  /// Under `model`, whose deviations are those of `linearization` times `scale`.
  Density density(const NoiseModel& model, const Linearization& linearization, double scale);

  /// Those of the last call.
  [[nodiscard]] std::span<const Place> places() const { return places_; }

 private:
  void list_gains(const NoiseModel& model);
  void list_gaps(std::span<const Place> free);
  double log_gain_of_words(std::span<const Place> free, int freedom);

  const Observation& observation_;
  const Fit& fit_;
  RootPrior prior_;
  bool can_be_typed_;

  std::vector<Place> places_;
  std::vector<double> separations_;  ///< of each root from its neighbour, in deviations
  std::vector<double> gains_;
  std::vector<double> gaps_;
};

}  // namespace multroot
