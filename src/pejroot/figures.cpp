#include "pejroot/figures.hpp"

#include "linalg/norm.hpp"
#include "pejroot/coefficient_operator.hpp"
#include "pejroot/condition.hpp"
#include "pejroot/simple_condition.hpp"
#include "support/deadline.hpp"

namespace multroot {
namespace {

/// A difference under this, in units, is the rounding of the product itself. It matters where a
/// zero coefficient, of weight one, stands between huge ones.
constexpr double kProductRounding = 0x1p-94;

/// Up to this degree the condition number is quick enough to give even past the time limit.
constexpr int kQuickDegree = 2000;

double infinite_if_nan(double figure) { return std::isnan(figure) ? kInfinity : figure; }

}  // namespace

Figures::Figures(const ScaledPolynomial& p, int zeros, const Guess& guess)
    : p_(p),
      zeros_(zeros),
      guess_(guess),
      weights_(paper_weights(p)),
      product_(p.degree + 1),
      difference_(p.degree + 1) {
  const std::vector<ComplexDoubleDouble> g = expand(p, p.coefficients[0], guess.roots, factor_order(guess));
  for (int j = 0; j <= p.degree; ++j) {
    product_[j] = rounded(g[j]);
    const Complex difference = rounded(g[j] - p.coefficients[j]);
    if (!(largest_part(difference) < kProductRounding)) difference_[j] = difference;
  }
}

double Figures::backward_error() const {
  std::vector<Complex> weighted(p_.degree + 1);
  for (int j = 0; j <= p_.degree; ++j) weighted[j] = weights_[j] * difference_[j];
  return infinite_if_nan(norm2<Complex>(weighted));
}

double Figures::relative_backward_error() const {
  // With c = (1 - excess) a_0, the error in coefficient j is difference_j - excess * product_j.
  Complex inner = 0;
  double square = 0;
  for (int j = 0; j <= p_.degree; ++j) {
    const double weight = 1 / squared(p_.polygon[j]);
    inner += times(std::conj(product_[j]), difference_[j]) * weight;
    square += squared(product_[j]) * weight;
  }
  const Complex excess = inner / square;
  if (!is_finite(excess)) return kInfinity;
  double largest = 0;
  for (int j = 0; j <= p_.degree; ++j) {
    largest = std::max(largest, modulus(difference_[j] - times(excess, product_[j])) / p_.polygon[j]);
  }
  return largest;
}

double Figures::uncertainty() const {
  std::vector<double> errors(p_.degree + 1);
  const double of_lead = p_.noise[0] / p_.polygon[0];
  for (int j = 1; j <= p_.degree; ++j) {
    errors[j] = weights_[j] * (p_.noise[j] + of_lead * modulus(rounded(p_.coefficients[j])));
  }
  return norm2<double>(errors);
}

double Figures::condition_number() const {
  if (p_.degree == 0) return zeros_ == 0 ? 0 : 1.0 / zeros_;
  if (p_.degree > kQuickDegree && is_past_deadline()) return kInfinity;
  const bool simple = count(guess_.roots) == p_.degree;
  return infinite_if_nan(simple ? simple_condition_number(p_, zeros_, rounded(guess_.roots))
                                : condition_by_qr(p_, zeros_, guess_, product_));
}

}  // namespace multroot
