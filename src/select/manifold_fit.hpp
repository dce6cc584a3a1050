#pragma once

#include "linalg/matrix.hpp"
#include "pejroot/pejroot.hpp"
#include "select/fit.hpp"

namespace multroot {

/// PejRoot's fit on the manifold of a structure, linearized by a dense QR factorisation.
class ManifoldFit final : public Fit {
 public:
  /// `p` has the noise under which it was refined.
  ManifoldFit(const ScaledPolynomial& p, const Refinement& refinement);

  [[nodiscard]] Linearization linearize(std::span<const double> deviation) const override;
  [[nodiscard]] std::vector<double> reach(std::span<const double> deviation,
                                          std::span<const double> limit) const override;

 private:
  [[nodiscard]] Matrix<Complex> weighted(std::span<const double> deviation, int columns) const;
  [[nodiscard]] std::vector<Opening> openings(const Matrix<Complex>& triangle) const;

  std::vector<double> scales_;  ///< the length in which each root's move is counted
  std::vector<int> mirror_;     ///< each root's conjugate, or itself
  std::vector<Direction> directions_;
  /// The Jacobian by the roots and by the leading coefficient, then the directions, then the residual.
  Matrix<Complex> columns_;
};

}  // namespace multroot
