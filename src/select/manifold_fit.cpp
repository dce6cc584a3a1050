#include "select/manifold_fit.hpp"

#include <algorithm>
#include <numbers>
#include <numeric>
#include <utility>

#include "linalg/norm.hpp"
#include "linalg/qr.hpp"
#include "linalg/triangular.hpp"
#include "pejroot/coefficient_operator.hpp"
#include "pejroot/real_jacobian.hpp"
#include "select/log_sum.hpp"
#include "select/openings.hpp"

namespace multroot {

ManifoldFit::ManifoldFit(const ScaledPolynomial& p, const Refinement& refinement)
    : Fit(p, refinement.guess, refinement.converged), scales_(roots.size()), mirror_(roots.size()) {
  const int k = distinct();
  std::iota(mirror_.begin(), mirror_.end(), 0);
  if (std::optional<std::vector<int>> partners = conjugate_partners(p, guess)) {
    mirror_ = std::move(*partners);
    real_ = conjugate_partners(p, refinement.guess).has_value();
  }
  directions_ = list_directions(guess.multiplicities, mirror_);
  columns_ = Matrix<Complex>(p.degree + 1, k + count(directions_) + 2);

  std::vector<int> last_column(k);
  for (int i = 0; i < k; ++i) {
    scales_[i] = root_scale(p, roots[i]);
    deflate(p, refinement.product, roots[i], scales_[i], columns_.column(last_column[i] = i));
  }
  for (int d = 0; d < count(directions_); ++d) {
    const int i = directions_[d].root;
    const int before = std::exchange(last_column[i], k + 1 + d);
    if (is_paired(i) && mirror_[i] < i) continue;
    deflate(p, columns_.column(before), roots[i], scales_[i], columns_.column(last_column[i]));
  }
  for (int j = 0; j <= p.degree; ++j) {
    for (int i = 0; i < k; ++i) columns_(j, i) *= -guess.multiplicities[i];
    columns_(j, k) = refinement.product[j];
    columns_(j, columns_.columns() - 1) = refinement.residual[j] * p.noise[j];
  }
  for (int i = 0; i < k; ++i) {
    if (is_paired(i) && i < mirror_[i]) make_real(i, mirror_[i]);
  }
  for (int d = 0; d < count(directions_); ++d) {
    const int i = directions_[d].root;
    if (is_paired(i) && i < mirror_[i]) make_real(k + 1 + d, k + 2 + d);
  }
}

void ManifoldFit::make_real(int column, int partner) {
  for (int j = 0; j < columns_.rows(); ++j) {
    const Complex entry = columns_(j, column) * std::numbers::sqrt2;
    columns_(j, column) = entry.real();
    columns_(j, partner) = -entry.imag();
  }
}

template <class T>
Matrix<T> ManifoldFit::weighted(std::span<const double> deviation, int columns) const {
  Matrix<T> matrix(std::max(columns_.rows(), columns), columns);
  for (int j = 0; j < columns_.rows(); ++j) {
    const double weight = 1 / deviation[j];
    for (int c = 0; c < columns; ++c) matrix(j, c) = narrow_to<T>(columns_(j, c)) * weight;
  }
  return matrix;
}

template <class T>
Linearization ManifoldFit::linearize_in(std::span<const double> deviation) const {
  const int k = distinct();
  const int last = columns_.columns() - 1;
  const Qr<T> qr(weighted<T>(deviation, last + 1));
  const Matrix<T>& r = qr.factors();

  Linearization result{.misfit = squared(norm2(r.column(last).subspan(k + 1, last - k))),
                       .deviation = std::vector<double>(k),
                       .step = std::vector<Complex>(k),
                       .openings = read_openings(r, k + 1, directions_, mirror_)};
  std::vector<T> x(&r(0, last), &r(0, last) + k + 1);
  solve_upper<T>(r, x);
  for (int i = 0; i < k; ++i) {
    if constexpr (kIsComplex<T>) {
      result.step[i] = -scales_[i] * x[i];
    } else {
      result.step[i] = -scales_[i] * move_of_root(x, mirror_, i);
    }
  }
  LogProduct volume;
  volume.multiply(1 / modulus(r(k, k)));
  for (int i = 0; i < k; ++i) {
    volume.multiply(scales_[i] / modulus(r(i, i)));
    std::ranges::fill(x, 0);
    x[i] = scales_[i];
    solve_upper_adjoint<T>(r, x);
    double& own = result.deviation[i] = norm2<T>(x);
    if (!is_paired(i) || mirror_[i] > i) continue;
    // The two real unknowns of a pair move both of its roots.
    double& other = result.deviation[mirror_[i]];
    own = other = modulus(Complex(own, other)) / std::numbers::sqrt2;
  }
  result.log_volume = volume.log();
  return result;
}

template <class T>
std::vector<double> ManifoldFit::reach_in(std::span<const double> deviation,
                                          std::span<const double> limit) const {
  const Matrix<T> sensitivities = Qr<T>(weighted<T>(deviation, distinct() + 1)).sensitivities();
  const auto sensitivity = [&](int j, int i) {
    const double own = modulus(sensitivities(j, i));
    if (!is_paired(i)) return own;
    return modulus(Complex(own, modulus(sensitivities(j, mirror_[i])))) / std::numbers::sqrt2;
  };
  std::vector<double> reach(distinct());
  for (int i = 0; i < distinct(); ++i) {
    double sum = 0;
    for (int j = 0; j < count(limit); ++j) sum += sensitivity(j, i) * (limit[j] / deviation[j]);
    reach[i] = std::isnan(sum) ? kInfinity : sum * scales_[i];
  }
  return reach;
}

Linearization ManifoldFit::linearize(std::span<const double> deviation) const {
  return real_ ? linearize_in<double>(deviation) : linearize_in<Complex>(deviation);
}

std::vector<double> ManifoldFit::reach(std::span<const double> deviation,
                                       std::span<const double> limit) const {
  return real_ ? reach_in<double>(deviation, limit) : reach_in<Complex>(deviation, limit);
}

}  // namespace multroot
