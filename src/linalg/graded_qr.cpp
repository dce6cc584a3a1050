#include "linalg/graded_qr.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <utility>
#include <vector>

#include "linalg/lanczos.hpp"
#include "linalg/lapack.hpp"
#include "linalg/norm.hpp"

namespace multroot {
namespace {

/// An entry that has shrunk to this part of the largest size it has had is rounding error.
constexpr double kCancelled = 256 * kUnitRoundoff;

/// Sets such entries to zero, from (step, step) on, and keeps the record of largest sizes.
void clear_cancelled(Matrix<Complex>& a, Matrix<double>& peak, int step) {
  for (int j = step; j < a.columns(); ++j) {
    for (int i = step; i < a.rows(); ++i) {
      peak(i, j) = std::max(peak(i, j), largest_part(a(i, j)));
      if (largest_part(a(i, j)) < kCancelled * peak(i, j)) a(i, j) = 0;
    }
  }
}

template <class T>
void move_to_diagonal(Matrix<T>& a, std::pair<int, int> entry, int step) {
  for (int i = 0; i < a.rows(); ++i) std::swap(a(i, step), a(i, entry.second));
  for (int j = step; j < a.columns(); ++j) std::swap(a(step, j), a(entry.first, j));
}

/// The row and column of the largest entry from (step, step) on.
std::pair<int, int> find_pivot(const Matrix<Complex>& a, int step) {
  std::pair<int, int> pivot{step, step};
  double largest = 0;
  for (int j = step; j < a.columns(); ++j) {
    for (int i = step; i < a.rows(); ++i) {
      if (!(largest_part(a(i, j)) > largest)) continue;
      largest = largest_part(a(i, j));
      pivot = {i, j};
    }
  }
  return pivot;
}

/// Leaves R in the upper triangle of a, and returns the original index of each column.
std::vector<int> factor_with_complete_pivoting(Matrix<Complex>& a) {
  std::vector<int> order(a.columns());
  std::iota(order.begin(), order.end(), 0);
  Matrix<double> peak(a.rows(), a.columns());
  for (int step = 0; step < a.columns(); ++step) {
    clear_cancelled(a, peak, step);
    const std::pair<int, int> pivot = find_pivot(a, step);
    std::swap(order[step], order[pivot.second]);
    move_to_diagonal(a, pivot, step);
    move_to_diagonal(peak, pivot, step);

    const int rows = a.rows() - step;
    const Complex tau = lapack::larfg(a.column(step).subspan(step));
    lapack::unmqr<Complex>(lapack::Op::adjoint, a.view(step, step, rows, 1), {&tau, 1},
                           a.view(step, step + 1, rows, a.columns() - step - 1));
  }
  return order;
}

double spectral_norm(const Matrix<Complex>& a) {
  const double scale = norm2<Complex>({a.data(), static_cast<std::size_t>(a.rows()) * a.columns()});
  if (!std::isfinite(scale)) return kInfinity;
  std::vector<Complex> image(a.rows());
  const auto apply_gram = [&](std::span<Complex> x) {
    std::ranges::fill(image, 0);
    for (int j = 0; j < a.columns(); ++j) {
      for (int i = 0; i < a.rows(); ++i) image[i] += times(a(i, j) / scale, x[j]);
    }
    for (int j = 0; j < a.columns(); ++j) {
      x[j] = 0;
      for (int i = 0; i < a.rows(); ++i) x[j] += times(std::conj(a(i, j)) / scale, image[i]);
    }
  };
  return scale * std::sqrt(largest_eigenvalue<Complex>(a.columns(), apply_gram));
}

}  // namespace

template <class T>
void sort_rows(Matrix<T>& a) {
  std::vector<std::pair<double, int>> sizes(a.rows());
  for (int j = 0; j < a.columns(); ++j) {
    for (int i = 0; i < a.rows(); ++i) sizes[i] = {std::max(sizes[i].first, largest_part(a(i, j))), i};
  }
  std::ranges::sort(sizes, std::greater());
  std::vector<T> unsorted(a.rows());
  for (int j = 0; j < a.columns(); ++j) {
    std::ranges::copy(a.column(j), unsorted.begin());
    for (int i = 0; i < a.rows(); ++i) a(i, j) = unsorted[sizes[i].second];
  }
}

double norm_times_pseudoinverse(const Matrix<Complex>& b, Matrix<Complex> a) {
  // With A P = Q R, the norm is that of R^-T (B P)^T.
  const std::vector<int> order = factor_with_complete_pivoting(a);
  Matrix<Complex> product(b.columns(), b.rows());
  for (int j = 0; j < b.columns(); ++j) {
    for (int i = 0; i < b.rows(); ++i) product(j, i) = b(i, order[j]);
  }
  const bool solved = lapack::trtrs<Complex>(lapack::Op::transpose, a.corner(a.columns()), product.view());
  return solved ? spectral_norm(product) : kInfinity;
}

template void sort_rows(Matrix<double>&);
template void sort_rows(Matrix<Complex>&);

}  // namespace multroot
