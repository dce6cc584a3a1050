#include "linalg/lapack.hpp"

#include <algorithm>
#include <complex>
#include <stdexcept>
#include <string>

#include "linalg/blas_buffer.hpp"

#define lapack_complex_float std::complex<float>    // NOLINT(readability-identifier-naming)
#define lapack_complex_double std::complex<double>  // NOLINT(readability-identifier-naming)
#include <lapacke.h>

// LAPACKE has no wrappers for these, and cblas.h is optional, so they are called by their Fortran names.
// Each character argument has its length as a hidden argument at the end.
extern "C" {
void dlartg_(const double*, const double*, double*, double*, double*);
void zlartg_(const multroot::Complex*, const multroot::Complex*, double*, multroot::Complex*,
             multroot::Complex*);
void drot_(const lapack_int*, double*, const lapack_int*, double*, const lapack_int*, const double*,
           const double*);
void zrot_(const lapack_int*, multroot::Complex*, const lapack_int*, multroot::Complex*, const lapack_int*,
           const double*, const multroot::Complex*);
void dtrsm_(const char*, const char*, const char*, const char*, const lapack_int*, const lapack_int*,
            const double*, const double*, const lapack_int*, double*, const lapack_int*, size_t, size_t,
            size_t, size_t);
void ztrsm_(const char*, const char*, const char*, const char*, const lapack_int*, const lapack_int*,
            const multroot::Complex*, const multroot::Complex*, const lapack_int*, multroot::Complex*,
            const lapack_int*, size_t, size_t, size_t, size_t);
}

// In column-major order the _work functions of LAPACKE neither copy nor scan their arguments.
namespace multroot::lapack {
namespace {

/// At least the block size of each routine here, so that a workspace query is not needed.
constexpr int kBlock = 64;
/// unmqr keeps the triangular factor of a block in its workspace.
constexpr int kBlockFactor = (kBlock + 1) * kBlock;

int checked(const char* routine, lapack_int info) {
  if (info < 0) throw std::logic_error(std::string(routine) + " refused argument " + std::to_string(-info));
  return static_cast<int>(info);
}

template <class T, class ForReal, class ForComplex>
auto pick(ForReal real, ForComplex complex) {
  if constexpr (kIsComplex<T>) {
    return complex;
  } else {
    return real;
  }
}

template <class T>
char letter(Op op) {
  if (op == Op::none) return 'N';
  return op == Op::adjoint && kIsComplex<T> ? 'C' : 'T';
}

/// Each thread keeps its workspace, since allocating one costs as much as a small factorisation.
template <class T>
T* workspace(int size) {
  thread_local std::vector<T> kept;
  if (count(kept) < size) kept.resize(size);
  return kept.data();
}

template <class T>
bool is_empty(MatrixView<T> a) {
  return a.rows == 0 || a.columns == 0;
}

}  // namespace

template <class T>
void geqrf(MatrixView<T> a, std::span<T> tau) {
  if (is_empty(a)) return;
  const int size = a.columns * kBlock;
  const BufferLease lease;
  const auto routine = pick<T>(LAPACKE_dgeqrf_work, LAPACKE_zgeqrf_work);
  checked("geqrf", routine(LAPACK_COL_MAJOR, a.rows, a.columns, a.data, a.stride, tau.data(),
                           workspace<T>(size), size));
}

template <class T>
void unmqr(Op op, MatrixView<const T> reflectors, std::span<const T> tau, MatrixView<T> c) {
  if (is_empty(c) || tau.empty()) return;
  // The least workspace selects the unblocked code, which is the faster for one column.
  const int size = c.columns == 1 ? 1 : c.columns * kBlock + kBlockFactor;
  const BufferLease lease;
  const auto routine = pick<T>(LAPACKE_dormqr_work, LAPACKE_zunmqr_work);
  checked("unmqr",
          routine(LAPACK_COL_MAJOR, 'L', letter<T>(op), c.rows, c.columns, count(tau), reflectors.data,
                  reflectors.stride, tau.data(), c.data, c.stride, workspace<T>(size), size));
}

template <class T>
void ungqr(MatrixView<T> a, std::span<const T> tau) {
  if (is_empty(a)) return;
  const int size = a.columns * kBlock;
  const BufferLease lease;
  const auto routine = pick<T>(LAPACKE_dorgqr_work, LAPACKE_zungqr_work);
  checked("ungqr", routine(LAPACK_COL_MAJOR, a.rows, a.columns, count(tau), a.data, a.stride, tau.data(),
                           workspace<T>(size), size));
}

template <class T>
T larfg(std::span<T> x) {
  T tau{};
  if (x.empty()) return tau;
  const auto routine = pick<T>(LAPACKE_dlarfg_work, LAPACKE_zlarfg_work);
  checked("larfg", routine(count(x), x.data(), x.data() + 1, 1, &tau));
  return tau;
}

template <class T>
void lartg_rot(std::span<T> upper, std::span<T> lower) {
  if (lower.empty() || lower[0] == T{}) return;
  double cosine = 0;
  T sine{};
  T length{};
  pick<T>(dlartg_, zlartg_)(upper.data(), lower.data(), &cosine, &sine, &length);
  upper[0] = length;
  lower[0] = 0;
  const lapack_int rest = count(upper) - 1;
  const lapack_int step = 1;
  pick<T>(drot_, zrot_)(&rest, upper.data() + 1, &step, lower.data() + 1, &step, &cosine, &sine);
}

template <class T>
bool trtrs(Op op, MatrixView<const T> r, MatrixView<T> b) {
  if (is_empty(b)) return true;
  const BufferLease lease;
  const auto routine = pick<T>(LAPACKE_dtrtrs_work, LAPACKE_ztrtrs_work);
  return checked("trtrs", routine(LAPACK_COL_MAJOR, 'U', letter<T>(op), 'N', b.rows, b.columns, r.data,
                                  r.stride, b.data, b.stride)) == 0;
}

template <class T>
bool tbtrs(Op op, MatrixView<const T> band, std::span<T> b) {
  if (b.empty()) return true;
  const BufferLease lease;
  const auto routine = pick<T>(LAPACKE_dtbtrs_work, LAPACKE_ztbtrs_work);
  return checked("tbtrs", routine(LAPACK_COL_MAJOR, 'L', letter<T>(op), 'N', count(b), band.rows - 1, 1,
                                  band.data, band.stride, b.data(), count(b))) == 0;
}

template <class T>
void trsm_right_adjoint(MatrixView<const T> r, MatrixView<T> b) {
  if (is_empty(b)) return;
  const lapack_int rows = b.rows;
  const lapack_int columns = b.columns;
  const lapack_int r_stride = r.stride;
  const lapack_int b_stride = b.stride;
  const T one = 1;
  const BufferLease lease;
  const auto routine = pick<T>(dtrsm_, ztrsm_);
  routine("R", "U", "C", "N", &rows, &columns, &one, r.data, &r_stride, b.data, &b_stride, 1, 1, 1, 1);
}

template <class T>
std::vector<Complex> geev(Matrix<T> a) {
  const int n = a.rows();
  for (int j = 0; j < n; ++j) {
    if (!std::ranges::all_of(a.column(j), [](T x) { return is_finite(x); })) return {};
  }
  if (n == 0) return {};
  std::vector<Complex> values(n);
  std::vector<double> parts(2 * values.size());
  const int size = (n + 1) * kBlock;
  const BufferLease lease;
  lapack_int info = 0;
  if constexpr (kIsComplex<T>) {
    info = LAPACKE_zgeev_work(LAPACK_COL_MAJOR, 'N', 'N', n, a.data(), n, values.data(), nullptr, 1, nullptr,
                              1, workspace<T>(size), size, parts.data());
  } else {
    info = LAPACKE_dgeev_work(LAPACK_COL_MAJOR, 'N', 'N', n, a.data(), n, parts.data(), &parts[n], nullptr, 1,
                              nullptr, 1, workspace<T>(size), size);
    for (int i = 0; i < n; ++i) values[i] = {parts[i], parts[n + i]};
  }
  if (checked("geev", info) > 0) values.clear();
  return values;
}

double stebz_largest(std::span<const double> diagonal, std::span<const double> off_diagonal,
                     double tolerance) {
  const int n = count(diagonal);
  if (n == 0) return std::nan("");
  // n eigenvalues and 4 n of work; n block numbers, n splitting points and 3 n of work.
  double* const values = workspace<double>(5 * n);
  auto* const blocks = workspace<lapack_int>(5 * n);
  lapack_int* const splits = blocks + n;
  lapack_int found = 0;
  lapack_int pieces = 0;
  const lapack_int info =
      LAPACKE_dstebz_work('I', 'E', n, 0, 0, n, n, tolerance, diagonal.data(), off_diagonal.data(), &found,
                          &pieces, values, blocks, splits, values + n, splits + n);
  return checked("stebz", info) == 0 && found > 0 ? values[found - 1] : std::nan("");
}

template void geqrf(MatrixView<double>, std::span<double>);
template void geqrf(MatrixView<Complex>, std::span<Complex>);
template void unmqr(Op, MatrixView<const double>, std::span<const double>, MatrixView<double>);
template void unmqr(Op, MatrixView<const Complex>, std::span<const Complex>, MatrixView<Complex>);
template void ungqr(MatrixView<double>, std::span<const double>);
template void ungqr(MatrixView<Complex>, std::span<const Complex>);
template double larfg(std::span<double>);
template Complex larfg(std::span<Complex>);
template void lartg_rot(std::span<double>, std::span<double>);
template void lartg_rot(std::span<Complex>, std::span<Complex>);
template bool trtrs(Op, MatrixView<const double>, MatrixView<double>);
template bool trtrs(Op, MatrixView<const Complex>, MatrixView<Complex>);
template bool tbtrs(Op, MatrixView<const double>, std::span<double>);
template bool tbtrs(Op, MatrixView<const Complex>, std::span<Complex>);
template void trsm_right_adjoint(MatrixView<const double>, MatrixView<double>);
template void trsm_right_adjoint(MatrixView<const Complex>, MatrixView<Complex>);
template std::vector<Complex> geev(Matrix<double>);
template std::vector<Complex> geev(Matrix<Complex>);

}  // namespace multroot::lapack
