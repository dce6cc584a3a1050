#include "linalg/triangular.hpp"

#include "linalg/lanczos.hpp"
#include "linalg/lapack.hpp"
#include "linalg/norm.hpp"

namespace multroot {
namespace {

constexpr int kMaxInverseIterations = 200;
/// The iteration stops when a step changes the singular value by less than this fraction.
constexpr double kLeastChange = 1e-7;

/// The triangle with a tiny number in place of each zero pivot.
template <class T>
Matrix<T> nearly_singular_copy(const Matrix<T>& r, int size) {
  Matrix<T> copy(size, size);
  for (int j = 0; j < size; ++j) {
    std::ranges::copy(r.column(j).first(j + 1), copy.column(j).begin());
    if (r(j, j) != T{}) continue;
    const double column = norm2(r.column(j).first(j));
    copy(j, j) = kUnitRoundoff * kUnitRoundoff * (column > 0 ? column : 1);
  }
  return copy;
}

/// Inverse iteration needs a finite solution even if R is exactly singular.
template <class T>
void solve(lapack::Op op, const Matrix<T>& r, std::span<T> x) {
  if (lapack::trtrs<T>(op, r.corner(count(x)), as_column(x))) return;
  if (lapack::trtrs<T>(op, nearly_singular_copy(r, count(x)).view(), as_column(x))) return;
  std::ranges::fill(x, kInfinity);  // The stand-in for the pivot underflowed.
}

template <class T>
double normalize(std::vector<T>& x) {
  const double norm = norm2<T>(x);
  for (T& entry : x) entry /= norm;
  return norm;
}

}  // namespace

template <class T>
void solve_upper(const Matrix<T>& r, std::span<T> x) {
  solve(lapack::Op::none, r, x);
}

template <class T>
void solve_upper_adjoint(const Matrix<T>& r, std::span<T> x) {
  solve(lapack::Op::adjoint, r, x);
}

template <class T>
SingularPair<T> smallest_singular_pair(const Matrix<T>& r, int size) {
  SingularPair<T> pair{kInfinity, std::vector<T>(size)};
  for (int i = 0; i < size; ++i) pair.vector[i] = patternless(i);
  normalize(pair.vector);
  for (int step = 0; step < kMaxInverseIterations; ++step) {
    solve_upper_adjoint<T>(r, pair.vector);
    normalize(pair.vector);
    solve_upper<T>(r, pair.vector);
    const double previous = pair.value;
    pair.value = 1 / normalize(pair.vector);
    if (!(previous - pair.value > kLeastChange * pair.value)) break;
  }
  return pair;
}

template <class T>
double norm_of_inverse(const Matrix<T>& r, int size) {
  double pivot = kInfinity;  // The least; scaling by it keeps the squares within range.
  for (int j = 0; j < size; ++j) pivot = std::min(pivot, modulus(r(j, j)));
  if (pivot == 0) return kInfinity;
  const auto apply = [&](std::span<T> x) {
    solve_upper_adjoint(r, x);
    for (T& entry : x) entry *= pivot;
    solve_upper(r, x);
    for (T& entry : x) entry *= pivot;
  };
  const double norm = std::sqrt(largest_eigenvalue<T>(size, apply)) / pivot;
  return std::isnan(norm) ? kInfinity : norm;
}

template double norm_of_inverse(const Matrix<double>&, int);
template double norm_of_inverse(const Matrix<Complex>&, int);
template void solve_upper(const Matrix<double>&, std::span<double>);
template void solve_upper(const Matrix<Complex>&, std::span<Complex>);
template void solve_upper_adjoint(const Matrix<double>&, std::span<double>);
template void solve_upper_adjoint(const Matrix<Complex>&, std::span<Complex>);
template SingularPair<double> smallest_singular_pair(const Matrix<double>&, int);
template SingularPair<Complex> smallest_singular_pair(const Matrix<Complex>&, int);

}  // namespace multroot
