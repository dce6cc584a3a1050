#include "linalg/householder.hpp"

#include "support/vectorized.hpp"

namespace multroot {
namespace {

// The loops see complex numbers as pairs of doubles, which the standard allows and the compiler
// can vectorise.
template <class T>
constexpr int kParts = kIsComplex<T> ? 2 : 1;

template <class T>
auto* parts(T* x) {
  return reinterpret_cast<std::conditional_t<std::is_const_v<T>, const double, double>*>(x);
}

/// x^H y.
template <class T>
T dot(const T* x, const T* y, int n) {
  const double* a = parts(x);
  const double* b = parts(y);
  double re = 0;
  double im = 0;
#pragma omp simd reduction(+ : re, im)
  for (long i = 0; i < n; ++i) {
    if constexpr (kIsComplex<T>) {
      re += a[2 * i] * b[2 * i] + a[2 * i + 1] * b[2 * i + 1];
      im += a[2 * i] * b[2 * i + 1] - a[2 * i + 1] * b[2 * i];
    } else {
      re += a[i] * b[i];
    }
  }
  return narrow_to<T>({re, im});
}

/// y <- y - factor x.
template <class T>
void subtract(T factor, const T* x, T* y, int n) {
  const double* a = parts(x);
  double* b = parts(y);
  const double re = std::real(factor);
  [[maybe_unused]] const double im = std::imag(factor);
#pragma omp simd
  for (long i = 0; i < n; ++i) {
    if constexpr (kIsComplex<T>) {
      b[2 * i] -= re * a[2 * i] - im * a[2 * i + 1];
      b[2 * i + 1] -= re * a[2 * i + 1] + im * a[2 * i];
    } else {
      b[i] -= re * a[i];
    }
  }
}

template <class T>
double norm_kernel(std::span<const T> x) {
  const double square = dot(parts(x.data()), parts(x.data()), kParts<T> * count(x));
  if (is_safe_square(square) || std::isnan(square)) return std::sqrt(square);
  double largest = 0;
  for (const T entry : x) largest = std::max(largest, largest_part(entry));
  if (largest == 0 || std::isinf(largest)) return largest;
  double sum = 0;
  for (const T entry : x) sum += squared(entry / largest);
  return largest * std::sqrt(sum);
}

template <class T>
T reflector_kernel(std::span<T> x) {
  const double norm = norm_kernel<T>(x);
  if (norm < std::numeric_limits<double>::min()) return 0;
  const T alpha = x[0];
  const double beta = -std::copysign(norm, std::real(alpha));
  const T scale = reciprocal(alpha - beta);
  for (T& entry : x.subspan(1)) entry = times(entry, scale);
  x[0] = beta;
  return (beta - alpha) / beta;
}

template <class T>
void reflect_kernel(std::span<const T> v, T tau, T* y) {
  const int tail = count(v) - 1;
  const T factor = times(tau, y[0] + dot(v.data() + 1, y + 1, tail));
  y[0] -= factor;
  subtract(factor, v.data() + 1, y + 1, tail);
}

}  // namespace

template <class T>
double norm2(std::span<const T> x) {
  return vectorized([&] { return norm_kernel(x); });
}

template <class T>
T make_reflector(std::span<T> x) {
  return vectorized([&] { return reflector_kernel(x); });
}

template <class T>
void reflect(std::span<const T> v, T tau, std::span<T> y) {
  vectorized([&] { reflect_kernel(v, tau, y.data()); });
}

template <class T>
void householder_qr(Matrix<T>& a, std::span<T> tau) {
  vectorized([&] {
    for (int j = 0; j < count(tau); ++j) {
      const std::span<T> v = a.column(j).subspan(j);
      tau[j] = reflector_kernel(v);
      for (int c = j + 1; c < a.columns(); ++c) reflect_kernel<T>(v, conjugate(tau[j]), &a(j, c));
    }
  });
}

template double norm2(std::span<const double>);
template double norm2(std::span<const Complex>);
template double make_reflector(std::span<double>);
template Complex make_reflector(std::span<Complex>);
template void reflect(std::span<const double>, double, std::span<double>);
template void reflect(std::span<const Complex>, Complex, std::span<Complex>);
template void householder_qr(Matrix<double>&, std::span<double>);
template void householder_qr(Matrix<Complex>&, std::span<Complex>);

}  // namespace multroot
