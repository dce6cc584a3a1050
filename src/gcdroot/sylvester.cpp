#include "gcdroot/sylvester.hpp"

#include <algorithm>
#include <utility>

#include "linalg/lapack.hpp"
#include "linalg/norm.hpp"
#include "linalg/triangular.hpp"

namespace multroot {

template <class T>
SylvesterQr<T>::SylvesterQr(const GcdSystem<T>& system) : system_(&system), row_weights_(system.f_weights) {
  // Row i of S_k may hold any of f[0...i], so the largest of those sets a weight that suits every k.
  row_weights_.resize(system.f.size() + system.g.size(), kInfinity);
  for (int i = 1; i < count(row_weights_); ++i) {
    row_weights_[i] = std::min(row_weights_[i], row_weights_[i - 1]);
  }
  append_column(system.g, 0);
  grow();
}

template <class T>
void SylvesterQr<T>::grow() {
  const int k = count(tau_) / 2;
  append_column(system_->f, k);
  append_column(system_->g, k + 1);
}

template <class T>
void SylvesterQr<T>::append_column(std::span<const T> p, int shift) {
  const int last = count(tau_);
  if (last == factors_.columns()) make_room();
  const std::span<T> column = factors_.column(last);
  for (int i = 0; i < count(p); ++i) column[shift + i] = p[i] * row_weights_[shift + i];
  column_norms_.push_back(norm2<T>(column));
  for (T& entry : column) entry /= column_norms_.back();

  // The rows below those of the present S_k are zero in every column so far.
  const std::span<T> filled = column.first(count(system_->g) + (last + 1) / 2);
  lapack::unmqr<T>(lapack::Op::adjoint, factors_.view(0, 0, count(filled), last), tau_, as_column(filled));
  tau_.push_back(lapack::larfg(filled.subspan(last)));
}

/// Doubles the columns, so that memory follows the number of distinct roots and not the degree.
template <class T>
void SylvesterQr<T>::make_room() {
  const int n = count(system_->g);
  const int k = std::min(factors_.columns() + 1, n - 1);
  Matrix<T> larger(n + k, 2 * k + 1);
  for (int j = 0; j < factors_.columns(); ++j) std::ranges::copy(factors_.column(j), &larger(0, j));
  factors_ = std::move(larger);
}

template <class T>
typename SylvesterQr<T>::NearestKernel SylvesterQr<T>::nearest_kernel() const {
  const SingularPair<T> pair = smallest_singular_pair(factors_, count(tau_));
  NearestKernel kernel{pair.value, {}, {}};
  for (int j = 0; j < count(tau_); ++j) {
    const T entry = pair.vector[j] / column_norms_[j];
    if (j % 2 == 0) {
      kernel.v.push_back(entry);
    } else {
      kernel.w.push_back(-entry);
    }
  }
  return kernel;
}

template class SylvesterQr<double>;
template class SylvesterQr<Complex>;

}  // namespace multroot
