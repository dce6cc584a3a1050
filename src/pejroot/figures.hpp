// The figures of merit of an answer. The paper's (section 3.4) are for the monic polynomial in the user's
// variable, which is p times x^zeros, and for the weights of equation (12).
#pragma once

#include <vector>

#include "pejroot/weights.hpp"
#include "poly/scaled.hpp"

namespace multroot {

class Figures {
 public:
  /// For the roots exactly as given, so round them first. p and the guess must outlive this.
  Figures(const ScaledPolynomial& p, int zeros, const Guess& guess);

  /// |G(z) - a|_W, the quantity that equation (11) minimises.
  [[nodiscard]] double backward_error() const;

  /// The largest |c G_j(z) - a_j| over the Newton polygon's height at j, where the leading coefficient c
  /// is fitted by least squares in that measure. It does not change when x or p is scaled.
  [[nodiscard]] double relative_backward_error() const;

  /// p.noise in the norm of backward_error(): the error in the data of equations (18) and (19).
  [[nodiscard]] double uncertainty() const;

  /// Definition 3.5: 1 / sigma_min(W J(z)). It takes O(n^2) if all roots are simple, and else O(n k^2).
  [[nodiscard]] double condition_number() const;

 private:
  const ScaledPolynomial& p_;
  int zeros_;
  const Guess& guess_;
  std::vector<double> weights_;
  std::vector<Complex> product_;     ///< G(z) with p's leading coefficient, in p's units
  std::vector<Complex> difference_;  ///< product_ - p, taken before rounding
};

}  // namespace multroot
