#include "linalg/triangular.hpp"

#include "linalg/norm.hpp"

namespace multroot {
namespace {

constexpr int kMaxInverseIterations = 200;
/// The iteration stops when a step changes the singular value by less than this fraction.
constexpr double kSettled = 1e-7;

/// An exactly singular R stands in for a nearly singular one, so that solves stay finite.
template <class T>
T inverse_pivot(const Matrix<T>& r, int j) {
  if (r(j, j) != T{}) return reciprocal(r(j, j));
  const double column = norm2(r.column(j).first(j));
  return 1 / (kUnitRoundoff * kUnitRoundoff * (column > 0 ? column : 1));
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
  for (int j = count(x) - 1; j >= 0; --j) {
    const T pivot = x[j] = times(x[j], inverse_pivot(r, j));
    for (int i = 0; i < j; ++i) x[i] -= times(r(i, j), pivot);
  }
}

template <class T>
void solve_upper_adjoint(const Matrix<T>& r, std::span<T> x) {
  for (int j = 0; j < count(x); ++j) {
    T sum = x[j];
    for (int i = 0; i < j; ++i) sum -= times(conjugate(r(i, j)), x[i]);
    x[j] = times(sum, conjugate(inverse_pivot(r, j)));
  }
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
    if (!(previous - pair.value > kSettled * pair.value)) break;
  }
  return pair;
}

template void solve_upper(const Matrix<double>&, std::span<double>);
template void solve_upper(const Matrix<Complex>&, std::span<Complex>);
template void solve_upper_adjoint(const Matrix<double>&, std::span<double>);
template void solve_upper_adjoint(const Matrix<Complex>&, std::span<Complex>);
template SingularPair<double> smallest_singular_pair(const Matrix<double>&, int);
template SingularPair<Complex> smallest_singular_pair(const Matrix<Complex>&, int);

}  // namespace multroot
