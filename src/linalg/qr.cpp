#include "linalg/qr.hpp"

#include <algorithm>
#include <utility>

#include "linalg/lapack.hpp"
#include "linalg/norm.hpp"
#include "linalg/triangular.hpp"

namespace multroot {

template <class T>
Qr<T>::Qr(Matrix<T> a) : factors_(std::move(a)), tau_(factors_.columns()) {
  lapack::geqrf<T>(factors_.view(), tau_);
}

template <class T>
void Qr<T>::rotate(std::span<T> b) const {
  lapack::unmqr<T>(lapack::Op::adjoint, factors_.view(), tau_, as_column(b));
}

template <class T>
void Qr<T>::rotate(Matrix<T>& b) const {
  lapack::unmqr<T>(lapack::Op::adjoint, factors_.view(), tau_, b.view());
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
  Matrix<T> q = factors_;
  lapack::ungqr<T>(q.view(), tau_);
  lapack::trsm_right_adjoint<T>(factors_.corner(count(tau_)), q.view());
  return q;
}

template class Qr<double>;
template class Qr<Complex>;

}  // namespace multroot
