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
  /// Replaces the complex columns of a root and its conjugate with two real ones.
  void make_real(int column, int partner);
  /// Whether root i shares two real columns with its conjugate.
  [[nodiscard]] bool is_paired(int i) const { return real_ && mirror_[i] != i; }

  template <class T>
  [[nodiscard]] Matrix<T> weighted(std::span<const double> deviation, int columns) const;
  template <class T>
  [[nodiscard]] Linearization linearize_in(std::span<const double> deviation) const;
  template <class T>
  [[nodiscard]] std::vector<double> reach_in(std::span<const double> deviation,
                                             std::span<const double> limit) const;

  bool real_ = false;           ///< whether the unknowns are the real ones of pejroot/real_jacobian.hpp
  std::vector<double> scales_;  ///< the length in which each root's move is counted
  std::vector<int> mirror_;     ///< each root's conjugate, or itself
  std::vector<Direction> directions_;
  /// The Jacobian by the roots and by the leading coefficient, then the directions, then the residual.
  Matrix<Complex> columns_;
};

}  // namespace multroot
