#include "pejroot/condition.hpp"

#include <utility>

#include "linalg/graded_qr.hpp"
#include "linalg/norm.hpp"
#include "linalg/qr.hpp"
#include "linalg/triangular.hpp"
#include "pejroot/coefficient_operator.hpp"
#include "pejroot/graded_condition.hpp"
#include "pejroot/real_jacobian.hpp"
#include "pejroot/weights.hpp"
#include "support/deadline.hpp"

namespace multroot {
namespace {

/// Plain QR errs by the unit roundoff times the largest column, so up to this ratio of that column to
/// sigma_min it gives three digits.
constexpr double kPlainQrRange = 1e12;
/// The graded QR is unblocked, and takes about a tenth of a second at this many rows * columns^2.
constexpr double kLargestGradedQr = 5e7;

/// W J(z) for the monic p * x^zeros in the user's variable. Row j is for coefficient j.
class WeightedJacobian {
 public:
  WeightedJacobian(const ScaledPolynomial& p, int zeros, const Guess& guess, std::span<const Complex> product)
      : p_(p), zeros_(zeros), guess_(guess), product_(product), weights_(paper_weights(p)) {}

  [[nodiscard]] int rows() const { return p_.degree + 2; }
  [[nodiscard]] int columns() const { return count(guess_.roots) + (zeros_ > 0 ? 1 : 0); }

  [[nodiscard]] Matrix<Complex> complex() const {
    Matrix<Complex> jacobian(rows(), columns());
    fill_jacobian(p_, product_, guess_, weights_, jacobian);
    return completed(std::move(jacobian));
  }

  [[nodiscard]] Matrix<double> real(std::span<const int> partners) const {
    Matrix<double> jacobian(rows(), columns());
    fill_real_jacobian(p_, product_, guess_, partners, weights_, jacobian);
    return completed(std::move(jacobian));
  }

 private:
  /// Counts each root's move in the user's variable, and adds the column of the root at zero.
  template <class T>
  [[nodiscard]] Matrix<T> completed(Matrix<T> jacobian) const {
    const int n = p_.degree;
    const int k = count(guess_.roots);
    for (int i = 0; i < k; ++i) {
      const double scale = shifted(1 / root_scale(p_, rounded(guess_.roots[i])), -p_.x_exponent);
      for (T& entry : jacobian.column(i)) entry *= scale;
    }
    if (zeros_ == 0) return jacobian;
    // Equation (14) gives -zeros * G / x, which reaches one row further than the other columns.
    for (int j = 1; j <= n; ++j) {
      jacobian(j, k) =
          narrow_to<T>(product_[j - 1]) * shifted(-zeros_ * weights_[j] * p_.step[j], -p_.x_exponent);
    }
    jacobian(n + 1, k) = narrow_to<T>(product_[n]) * (-zeros_ * monic_scale(p_, n));
    return jacobian;
  }

  const ScaledPolynomial& p_;
  int zeros_;
  const Guess& guess_;
  std::span<const Complex> product_;
  std::vector<double> weights_;
};

struct Estimate {
  double condition;
  bool sure;
};

template <class T>
Estimate by_plain_qr(Matrix<T> jacobian, bool sorted) {
  const int columns = jacobian.columns();
  double largest = 0;
  for (int j = 0; j < columns; ++j) largest = std::max(largest, norm2<T>(jacobian.column(j)));
  if (sorted) sort_rows(jacobian);
  const double condition = norm_of_inverse(Qr<T>(std::move(jacobian)).factors(), columns);
  return {condition, condition * largest < kPlainQrRange};
}

}  // namespace

double condition_by_qr(const ScaledPolynomial& p, int zeros, const Guess& guess,
                       std::span<const Complex> product) {
  const WeightedJacobian jacobian(p, zeros, guess, product);
  const int columns = jacobian.columns();
  const auto partners = conjugate_partners(p, guess);
  if (!is_affordable_qr(jacobian.rows(), columns, partners.has_value())) return kInfinity;
  const bool last_try = static_cast<double>(jacobian.rows()) * columns * columns > kLargestGradedQr;
  if (last_try && is_past_deadline()) return kInfinity;
  const Estimate plain =
      partners ? by_plain_qr(jacobian.real(*partners), last_try) : by_plain_qr(jacobian.complex(), last_try);
  if (plain.sure || last_try) return plain.condition;
  return graded_condition_number(p, zeros, guess);
}

}  // namespace multroot
