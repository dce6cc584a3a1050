#include "pejroot/figures.hpp"

#include "linalg/norm.hpp"
#include "linalg/qr.hpp"
#include "linalg/triangular.hpp"
#include "pejroot/coefficient_operator.hpp"
#include "pejroot/simple_condition.hpp"

namespace multroot {
namespace {

/// A difference under this, in units, is the rounding of the product itself. It matters where a
/// zero coefficient, of weight one, stands between huge ones.
constexpr double kProductRounding = 0x1p-94;
constexpr double kLargestWeight = 1e280;
/// Beyond this many operations, rows * columns^2, the condition number is not worth its time.
constexpr double kLargestQr = 1e10;

/// What turns a value in unit j into a coefficient of the monic polynomial in the user's variable.
double monic_scale(const ScaledPolynomial& p, int j) {
  const int exponent = p.exponent[j] - p.exponent[0] + j * p.x_exponent;
  return std::min(kLargestWeight, shifted(1 / p.polygon[0], exponent));
}

}  // namespace

std::vector<double> paper_weights(const ScaledPolynomial& p) {
  std::vector<double> weights(p.degree + 1);
  for (int j = 1; j <= p.degree; ++j) {
    weights[j] = std::min(monic_scale(p, j), 1 / modulus(rounded(p.coefficients[j])));
  }
  return weights;
}

Figures::Figures(const ScaledPolynomial& p, int zeros, const Guess& guess)
    : p_(p), zeros_(zeros), guess_(guess), weights_(paper_weights(p)), product_(p.degree + 1) {
  const std::vector<ComplexDoubleDouble> g = expand(p, p.coefficients[0], guess.roots, factor_order(guess));
  std::vector<Complex> residual(p.degree + 1);
  for (int j = 0; j <= p.degree; ++j) {
    product_[j] = rounded(g[j]);
    const Complex difference = rounded(g[j] - p.coefficients[j]);
    if (!(largest_part(difference) < kProductRounding)) residual[j] = weights_[j] * difference;
  }
  backward_error_ = norm2<Complex>(residual);
  if (std::isnan(backward_error_)) backward_error_ = kInfinity;
}

double Figures::uncertainty() const {
  std::vector<double> errors(p_.degree + 1);
  const double of_lead = p_.noise[0] / p_.polygon[0];
  for (int j = 1; j <= p_.degree; ++j) {
    errors[j] = weights_[j] * (p_.noise[j] + of_lead * modulus(rounded(p_.coefficients[j])));
  }
  return norm2<double>(errors);
}

double Figures::condition_number(std::span<const Evaluation<Complex>> at_simple_roots) const {
  if (p_.degree == 0) return zeros_ == 0 ? 0 : 1.0 / zeros_;
  std::optional<double> condition;
  if (!at_simple_roots.empty())
    condition = simple_condition_number(p_, zeros_, guess_.roots, at_simple_roots);
  const double result = condition ? *condition : condition_by_qr();
  return std::isnan(result) ? kInfinity : result;
}

double Figures::condition_by_qr() const {
  const int n = p_.degree;
  const int k = count(guess_.roots);
  if (static_cast<double>(n) * k * k > kLargestQr) return kInfinity;
  const int columns = zeros_ > 0 ? k + 1 : k;
  Matrix<Complex> jacobian(n + 2, columns);
  fill_jacobian(p_, product_, guess_, weights_, jacobian);
  for (int i = 0; i < k; ++i) {
    const double scale = shifted(1 / root_scale(p_, rounded(guess_.roots[i])), -p_.x_exponent);
    for (Complex& entry : jacobian.column(i)) entry *= scale;
  }
  if (zeros_ > 0) {  // The root at zero has the column -zeros * G / x, which reaches one row further.
    for (int j = 1; j <= n; ++j) {
      jacobian(j, k) = product_[j - 1] * shifted(-zeros_ * weights_[j] * p_.step[j], -p_.x_exponent);
    }
    jacobian(n + 1, k) = product_[n] * (-zeros_ * monic_scale(p_, n));
  }
  // Row 0 is empty; Householder QR keeps small rows accurate only if the large ones lead.
  for (int c = 0; c < columns; ++c) {
    const std::span<Complex> column = jacobian.column(c);
    std::rotate(column.begin(), column.begin() + 1, column.end());
  }
  return 1 / smallest_singular_pair(Qr<Complex>(std::move(jacobian)).factors(), columns).value;
}

}  // namespace multroot
