// A structure fitted to a polynomial, and how the fit responds to noise, to first order.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "poly/geometry.hpp"

namespace multroot {

/// Opening an m-fold root z into a cluster adds multiples of G / (x - z)^order, for order = 2 ... m, to the
/// product G. This is one such direction, less all that moving the roots and the earlier directions can
/// mimic.
struct Direction {
  int root = 0;
  int order = 2;
  /// In deviations of the noise: how far the direction reaches for a cluster as wide as |z|, ...
  double length = 0;
  /// ... and how far the residual goes along it.
  Complex residual{};
};

/// The directions in which one root opens, with its conjugate, or all multiple roots at once.
struct Opening {
  std::vector<Direction> directions;
  double misfit = 0;  ///< what they leave of chi^2
};

/// The weighted least-squares problem at a fit, with J / s = QR.
struct Linearization {
  /// log of the product of 1 / |R_ii|, for moves of the roots and a relative change of the leading
  /// coefficient.
  double log_volume = 0;
  double misfit = 0;  ///< chi^2
  /// For each root, its standard deviation, and the step to its best place under these weights.
  std::vector<double> deviation{};
  std::vector<Complex> step{};
  std::vector<Opening> openings{};
};

class Fit {
 public:
  Fit(const ScaledPolynomial& p, Guess fitted, bool has_converged);
  Fit(const Fit&) = delete;
  Fit& operator=(const Fit&) = delete;
  virtual ~Fit() = default;

  /// For coefficients with these standard deviations.
  [[nodiscard]] virtual Linearization linearize(std::span<const double> deviation) const = 0;

  /// Each root's reach: how far, to first order, errors within `limit` move it when the fit is weighted by 1
  /// / `deviation`.
  [[nodiscard]] virtual std::vector<double> reach(std::span<const double> deviation,
                                                  std::span<const double> limit) const = 0;

  [[nodiscard]] int distinct() const { return count(roots); }

  /// For a real polynomial, real roots are exactly real and conjugates are exact pairs.
  const Guess guess;
  const std::vector<Complex> roots;  ///< those of `guess`, rounded
  const std::vector<Neighbour> neighbours;
  const bool converged;
};

/// The least, over all roots, of the gap to the nearest neighbour in units of both their `radii`.
double separation(const Fit& fit, std::span<const double> radii);
double separation(const Fit& fit, std::span<const double> radii, int root);

/// The multiplicity of the fit's root that is nearest to z.
int multiplicity_near(const Fit& fit, Complex z);

/// Whether each root of the fit has a root of `guess` with its multiplicity close by.
bool same_structure(const Fit& fit, const Guess& guess);

}  // namespace multroot
