// The paper's figures of merit (section 3.4), for the monic polynomial in the user's variable and
// the weights w_j = min(1, 1/|a_j|). That polynomial is p times x^zeros.
#pragma once

#include <span>
#include <vector>

#include "poly/evaluate.hpp"

namespace multroot {

/// w_j for a value in p's units; 0 for the leading coefficient.
std::vector<double> paper_weights(const ScaledPolynomial& p);

class Figures {
 public:
  /// For the roots exactly as given, so round them first.
  Figures(const ScaledPolynomial& p, int zeros, const Guess& guess);

  /// |W (G(z) - a)|_2.
  [[nodiscard]] double backward_error() const { return backward_error_; }

  /// The uncertainty of the monic coefficients in that norm.
  [[nodiscard]] double uncertainty() const;

  /// 1 / sigma_min(W J(z)). If all roots are simple, pass the polynomial's values at them: the
  /// cost then falls from O(n^3) to O(n^2).
  [[nodiscard]] double condition_number(std::span<const Evaluation<Complex>> at_simple_roots = {}) const;

 private:
  [[nodiscard]] double condition_by_qr() const;

  const ScaledPolynomial& p_;
  int zeros_;
  const Guess& guess_;
  std::vector<double> weights_;
  std::vector<Complex> product_;  ///< G(z) with p's leading coefficient, in p's units
  double backward_error_ = 0;
};

}  // namespace multroot
