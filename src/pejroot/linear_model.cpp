#include "pejroot/linear_model.hpp"

#include <utility>

#include "linalg/norm.hpp"
#include "linalg/triangular.hpp"
#include "pejroot/coefficient_operator.hpp"
#include "pejroot/real_jacobian.hpp"

namespace multroot {
namespace {

/// Replaces `qr` with that of the columns for the roots, which `fill` writes, and of W G for the leading
/// coefficient.
template <class T, class Fill>
void refactor(Qr<T>& qr, int roots, std::span<const Complex> g, std::span<const double> weights,
              const Fill& fill) {
  qr = {};  // Two large matrices need not be held at once.
  Matrix<T> matrix(count(g), roots + 1);
  fill(matrix);
  for (int j = 0; j < count(g); ++j) matrix(j, roots) = narrow_to<T>(g[j]) * weights[j];
  qr = Qr<T>(std::move(matrix));
}

/// Leaves the unknowns in `x`.
template <class T>
LinearModel::Solution solve_by(const Qr<T>& qr, std::span<const Complex> residual, bool hold_lead,
                               std::vector<T>& x) {
  const int unknowns = qr.factors().columns();
  x.resize(residual.size());
  std::ranges::transform(residual, x.begin(), [](Complex r) { return narrow_to<T>(r); });
  qr.rotate(x);
  const double remainder = norm2<T>(std::span(x).subspan(unknowns));
  x.resize(unknowns);
  const double length = norm2<T>(x);
  if (hold_lead) x.back() = 0;
  solve_upper<T>(qr.factors(), x);
  return {{}, length, remainder};
}

}  // namespace

LinearModel::LinearModel(const ScaledPolynomial& p, const Guess& guess)
    : p_(p), partners_(conjugate_partners(p, guess)) {}

void LinearModel::factor(std::span<const Complex> g, const Guess& guess, std::span<const double> weights) {
  const int k = count(guess.roots);
  if (partners_) {
    refactor(real_, k, g, weights,
             [&](Matrix<double>& j) { fill_real_jacobian(p_, g, guess, *partners_, weights, j); });
  } else {
    refactor(complex_, k, g, weights, [&](Matrix<Complex>& j) { fill_jacobian(p_, g, guess, weights, j); });
  }
}

LinearModel::Solution LinearModel::solve(std::span<const Complex> residual, bool hold_lead) {
  Solution solution = partners_ ? solve_by(real_, residual, hold_lead, real_change_)
                                : solve_by(complex_, residual, hold_lead, change_);
  if (partners_) {
    change_.assign(real_change_.begin(), real_change_.end());
    for (int i = 0; i < count(*partners_); ++i) change_[i] = move_of_root(real_change_, *partners_, i);
  }
  solution.change = change_;
  return solution;
}

}  // namespace multroot
