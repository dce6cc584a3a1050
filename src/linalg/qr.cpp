#include "linalg/qr.hpp"

#include <algorithm>
#include <utility>

#include "linalg/householder.hpp"
#include "linalg/lapack.hpp"
#include "linalg/triangular.hpp"

namespace multroot {
namespace {

/// From this many columns on, LAPACK's blocked code repays the cost of calling it.
constexpr int kBlockedColumns = 64;

}  // namespace

template <class T>
Qr<T>::Qr(Matrix<T> a) : factors_(std::move(a)), tau_(factors_.columns()) {
  if (factors_.columns() < kBlockedColumns) {
    householder_qr<T>(factors_, tau_);
  } else {
    lapack::geqrf<T>(factors_, tau_);
  }
}

template <class T>
void Qr<T>::rotate(std::span<T> b) const {
  for (int j = 0; j < count(tau_); ++j) {
    reflect(factors_.column(j).subspan(j), conjugate(tau_[j]), b.subspan(j));
  }
}

template <class T>
void Qr<T>::rotate_back(std::span<T> b) const {
  for (int j = count(tau_) - 1; j >= 0; --j) reflect(factors_.column(j).subspan(j), tau_[j], b.subspan(j));
}

template <class T>
void Qr<T>::project_out(std::span<T> b) const {
  rotate(b);
  std::fill_n(b.begin(), tau_.size(), T{});
  rotate_back(b);
}

template <class T>
typename Qr<T>::Solution Qr<T>::solve(std::vector<T> b) const {
  rotate(b);
  const double residual = norm2(std::span<const T>(b).subspan(tau_.size()));
  b.resize(tau_.size());
  solve_upper<T>(factors_, b);
  return {std::move(b), residual};
}

template <class T>
Matrix<T> Qr<T>::sensitivities() const {
  if (factors_.columns() >= kBlockedColumns) {
    Matrix<T> q = factors_;
    lapack::ungqr<T>(q, tau_);
    lapack::divide_by_adjoint(q, factors_);
    return q;
  }
  Matrix<T> result(factors_.rows(), factors_.columns());
  for (int j = 0; j < result.columns(); ++j) {
    result(j, j) = 1;
    solve_upper_adjoint(factors_, result.column(j).first(tau_.size()));
    rotate_back(result.column(j));
  }
  return result;
}

template class Qr<double>;
template class Qr<Complex>;

}  // namespace multroot
