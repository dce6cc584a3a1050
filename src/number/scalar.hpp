// What lets one template serve real and complex coefficients.
#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <complex>
#include <cstdint>
#include <limits>
#include <type_traits>

namespace multroot {

using Complex = std::complex<double>;

template <class T>
inline constexpr bool kIsComplex = std::is_same_v<T, Complex>;

inline constexpr double kUnitRoundoff = 0x1p-53;
inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// A container's size, as the signed type in which degrees and indices are counted.
template <class Container>
int count(const Container& items) {
  return static_cast<int>(items.size());
}

inline double conjugate(double x) { return x; }
inline Complex conjugate(Complex z) { return std::conj(z); }

/// a * b without std::complex's test for NaN, which keeps a loop from being vectorised.
inline double times(double a, double b) { return a * b; }
inline Complex times(Complex a, Complex b) {
  return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}

inline double squared(double x) { return x * x; }
inline double squared(Complex z) { return z.real() * z.real() + z.imag() * z.imag(); }

inline double largest_part(double x) { return std::abs(x); }
inline double largest_part(Complex z) { return std::max(std::abs(z.real()), std::abs(z.imag())); }

inline bool is_finite(double x) { return std::isfinite(x); }
inline bool is_finite(Complex z) { return std::isfinite(z.real()) && std::isfinite(z.imag()); }

/// Whether a sum of squares neither overflowed nor lost digits to underflow.
inline bool is_safe_square(double square) { return square > 1e-290 && square < 1e290; }

/// std::abs and 1/z, without the cost of their guards where none is needed.
inline double modulus(double x) { return std::abs(x); }
inline double modulus(Complex z) {
  const double square = squared(z);
  return is_safe_square(square) ? std::sqrt(square) : std::abs(z);
}
inline double reciprocal(double x) { return 1 / x; }
inline Complex reciprocal(Complex z) {
  const double square = squared(z);
  return is_safe_square(square) ? std::conj(z) * (1 / square) : 1.0 / z;
}

/// x * 2^exponent, as std::ldexp but without the call for ordinary exponents.
inline double shifted(double x, int exponent) {
  if (exponent < -1022 || exponent > 1023) return std::ldexp(x, exponent);
  return x * std::bit_cast<double>(static_cast<std::uint64_t>(exponent + 1023) << 52U);
}
inline Complex shifted(Complex z, int exponent) {
  return {shifted(z.real(), exponent), shifted(z.imag(), exponent)};
}

/// floor(log2 |x|) for a finite x other than zero.
inline int binary_exponent(double x) {
  const int biased = static_cast<int>((std::bit_cast<std::uint64_t>(x) >> 52U) & 0x7FFU);
  return biased == 0 ? std::ilogb(x) : biased - 1023;
}

/// Leaves a positive, normal x in [1, 2), and returns the power of two that it lost. It has no branch, for
/// vector code.
inline std::int64_t take_exponent(double& x) {
  constexpr std::uint64_t kFraction = (std::uint64_t{1} << 52U) - 1;
  const auto bits = std::bit_cast<std::uint64_t>(x);
  x = std::bit_cast<double>((bits & kFraction) | std::bit_cast<std::uint64_t>(1.0));
  return static_cast<std::int64_t>(bits >> 52U) - 1023;
}

/// Entry i of a fixed sequence in (-1, 1) with no symmetry that a polynomial is likely to share.
inline double patternless(int i) {
  std::uint64_t bits = (static_cast<std::uint64_t>(i) + 1) * 0x9E3779B97F4A7C15U;
  bits = (bits ^ (bits >> 31U)) * 0xD6E8FEB86659FD93U;
  return static_cast<double>(bits >> 11U) * 0x1p-52 - 1;
}

/// The scalar of type T nearest to z.
template <class T>
T narrow_to(Complex z) {
  if constexpr (kIsComplex<T>) {
    return z;
  } else {
    return z.real();
  }
}

}  // namespace multroot
