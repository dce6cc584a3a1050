#pragma once

#include "aberth/aberth.hpp"
#include "select/fit.hpp"

namespace multroot {

/// All n roots as simple ones. The Jacobian is square and its inverse is known, so no matrix is needed.
class SimpleFit final : public Fit {
 public:
  /// The roots were found with no noise in p, so that their reach is what the iteration left undone.
  SimpleFit(const ScaledPolynomial& p, SimpleRoots simple);

  [[nodiscard]] Linearization linearize(std::span<const double> deviation) const override;
  [[nodiscard]] std::vector<double> reach(std::span<const double> deviation,
                                          std::span<const double> limit) const override;

  [[nodiscard]] const SimpleRoots& found() const { return found_; }

 private:
  /// How far each root moves: for independent errors if `Power` is 2, and at worst if it is 1.
  template <int Power>
  [[nodiscard]] std::vector<double> moves(std::span<const double> errors) const;

  const ScaledPolynomial& p_;
  SimpleRoots found_;
  std::vector<int> by_modulus_;
  double log_determinant_ = 0;
};

}  // namespace multroot
