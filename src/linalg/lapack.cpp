#include "linalg/lapack.hpp"

#include <algorithm>
#include <complex>
#include <stdexcept>
#include <string>

#define lapack_complex_float std::complex<float>    // NOLINT(readability-identifier-naming)
#define lapack_complex_double std::complex<double>  // NOLINT(readability-identifier-naming)
#include <lapacke.h>

// Every BLAS has these Fortran names, while cblas.h is optional.
extern "C" {
void dtrsm_(const char*, const char*, const char*, const char*, const lapack_int*, const lapack_int*,
            const double*, const double*, const lapack_int*, double*, const lapack_int*, size_t, size_t,
            size_t, size_t);
void ztrsm_(const char*, const char*, const char*, const char*, const lapack_int*, const lapack_int*,
            const multroot::Complex*, const multroot::Complex*, const lapack_int*, multroot::Complex*,
            const lapack_int*, size_t, size_t, size_t, size_t);
}

namespace multroot::lapack {
namespace {

/// Workspace a column, enough for LAPACK's blocked code.
constexpr int kBlock = 64;

/// A negative info is a bug in the call; a positive one is an outcome.
int checked(const char* routine, lapack_int info) {
  if (info < 0) throw std::logic_error(std::string(routine) + " refused argument " + std::to_string(-info));
  return static_cast<int>(info);
}

template <class T, class Real, class Imaginary>
auto pick(Real real, Imaginary complex) {
  if constexpr (kIsComplex<T>) {
    return complex;
  } else {
    return real;
  }
}

template <class T>
std::vector<T> workspace(const Matrix<T>& a) {
  return std::vector<T>(static_cast<std::size_t>(a.columns() + 1) * kBlock);
}

}  // namespace

template <class T>
void geqrf(Matrix<T>& a, std::span<T> tau) {
  std::vector<T> work = workspace(a);
  const auto routine = pick<T>(LAPACKE_dgeqrf_work, LAPACKE_zgeqrf_work);
  checked("geqrf", routine(LAPACK_COL_MAJOR, a.rows(), a.columns(), a.data(), a.rows(), tau.data(),
                           work.data(), count(work)));
}

template <class T>
void ungqr(Matrix<T>& a, std::span<const T> tau) {
  std::vector<T> work = workspace(a);
  const auto routine = pick<T>(LAPACKE_dorgqr_work, LAPACKE_zungqr_work);
  checked("ungqr", routine(LAPACK_COL_MAJOR, a.rows(), a.columns(), a.columns(), a.data(), a.rows(),
                           tau.data(), work.data(), count(work)));
}

template <class T>
void divide_by_adjoint(Matrix<T>& b, const Matrix<T>& r) {
  const lapack_int rows = b.rows();
  const lapack_int columns = b.columns();
  const lapack_int stride = r.rows();
  const T one = 1;
  pick<T>(dtrsm_, ztrsm_)("R", "U", "C", "N", &rows, &columns, &one, r.data(), &stride, b.data(), &rows, 1, 1,
                          1, 1);
}

template <class T>
std::vector<Complex> geev(Matrix<T> a) {
  const int n = a.rows();
  for (int j = 0; j < n; ++j) {
    if (!std::ranges::all_of(a.column(j), [](T x) { return is_finite(x); })) return {};
  }
  if (n == 0) return {};
  std::vector<Complex> values(n);
  std::vector<T> work = workspace(a);
  std::vector<double> parts(2 * values.size());
  lapack_int info = 0;
  if constexpr (kIsComplex<T>) {
    info = LAPACKE_zgeev_work(LAPACK_COL_MAJOR, 'N', 'N', n, a.data(), n, values.data(), nullptr, 1, nullptr,
                              1, work.data(), count(work), parts.data());
  } else {
    info = LAPACKE_dgeev_work(LAPACK_COL_MAJOR, 'N', 'N', n, a.data(), n, parts.data(), &parts[n], nullptr, 1,
                              nullptr, 1, work.data(), count(work));
    for (int i = 0; i < n; ++i) values[i] = {parts[i], parts[n + i]};
  }
  if (checked("geev", info) > 0) values.clear();
  return values;
}

template void geqrf(Matrix<double>&, std::span<double>);
template void geqrf(Matrix<Complex>&, std::span<Complex>);
template void ungqr(Matrix<double>&, std::span<const double>);
template void ungqr(Matrix<Complex>&, std::span<const Complex>);
template void divide_by_adjoint(Matrix<double>&, const Matrix<double>&);
template void divide_by_adjoint(Matrix<Complex>&, const Matrix<Complex>&);
template std::vector<Complex> geev(Matrix<double>);
template std::vector<Complex> geev(Matrix<Complex>);

}  // namespace multroot::lapack
