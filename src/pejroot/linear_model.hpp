// The linear least-squares problem of one Gauss-Newton step, equation (3): [W J] dz = W (G(z) - a).
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "linalg/qr.hpp"
#include "poly/scaled.hpp"

namespace multroot {

/// The unknowns are each root's move in units of root_scale, and last the relative change of the leading
/// coefficient. A real problem is solved in real arithmetic.
class LinearModel {
 public:
  /// For the structure of `guess`, and its conjugate pairs if it has them.
  LinearModel(const ScaledPolynomial& p, const Guess& guess);

  /// Factorises W J at these roots, whose product G has the coefficients g.
  void factor(std::span<const Complex> g, const Guess& guess, std::span<const double> weights);

  struct Solution {
    std::span<Complex> change{};  ///< valid until the next call
    double length = 0;            ///< |W J dz|
    double remainder = 0;         ///< the norm of the residual that the model cannot remove
  };
  /// For a weighted residual. If `hold_lead`, the leading coefficient does not change.
  Solution solve(std::span<const Complex> residual, bool hold_lead);

 private:
  const ScaledPolynomial& p_;
  std::optional<std::vector<int>> partners_;
  Qr<double> real_;
  Qr<Complex> complex_;
  std::vector<double> real_change_;
  std::vector<Complex> change_;
};

}  // namespace multroot
