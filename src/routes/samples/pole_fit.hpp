// Fits a sum of residue / (x - pole) to samples of p'/p by vector fitting (Gustavsen and Semlyen).
#pragma once

#include <span>
#include <vector>

#include "linalg/precise_least_squares.hpp"
#include "routes/residues.hpp"
#include "routes/samples/samples.hpp"

namespace multroot {

struct PoleFit {
  PartialFractions fractions{};
  /// The first `pinned` residues are whole numbers, and stay so.
  int pinned = 0;
  /// The weighted residual's root mean square, which noise alone keeps under one.
  double misfit = kInfinity;
  /// The longest move of a pole in the last step, as a part of the way to its nearest neighbour.
  double stride = kInfinity;
  /// Where the fit is worst.
  Complex worst_point{};
  /// For each residue, its standard error at a misfit of one; 0 if it is pinned.
  std::vector<double> errors{};
};

class PoleFitter {
 public:
  explicit PoleFitter(std::span<const Sample> samples);

  [[nodiscard]] int samples() const { return samples_; }

  /// The free poles move to the zeros of the fitted denominator, which may be anywhere; the pinned ones
  /// take a Gauss-Newton step. The misfit is infinite if the step broke down.
  PoleFit step(const PoleFit& fit);

 private:
  std::span<DoubleDoubleColumn> linearize(const PoleFit& fit);
  /// Its rows for one block of samples.
  void linearize_block(const PoleFit& fit, int b);

  int samples_;
  std::vector<Lanes<Complex>> points_;
  std::vector<std::array<double, kLanes>> weights_;
  DoubleDoubleColumn weighted_values_;
  /// Kept between steps, as fresh memory costs as much as the arithmetic.
  std::vector<DoubleDoubleColumn> columns_;
};

}  // namespace multroot
