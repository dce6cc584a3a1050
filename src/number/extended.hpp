// Numbers with an exponent of their own, for values that a double cannot hold.
#pragma once

#include <cmath>

#include "number/double_double.hpp"

namespace multroot {

/// mantissa * 2^exponent, with the mantissa's largest part in [1, 2), or zero.
template <class T>
struct Extended {
  T mantissa{};
  int exponent = 0;
};

using ExtendedReal = Extended<DoubleDouble>;
using ExtendedComplex = Extended<ComplexDoubleDouble>;

template <class T>
bool is_zero(const Extended<T>& a) {
  return largest_part(a.mantissa) == 0;
}

/// value * 2^exponent.
template <class T>
Extended<T> extend(const T& value, int exponent = 0) {
  const double size = largest_part(value);
  if (size == 0 || !std::isfinite(size)) return {value, 0};
  const int shift = binary_exponent(size);
  return {shifted(value, -shift), exponent + shift};
}

/// a / 2^exponent as a plain number, which overflows or underflows if it must.
template <class T>
T in_units(const Extended<T>& a, int exponent = 0) {
  return shifted(a.mantissa, a.exponent - exponent);
}

template <class T>
Extended<T> operator-(const Extended<T>& a) {
  return {-a.mantissa, a.exponent};
}

template <class T>
Extended<T> operator+(const Extended<T>& a, const Extended<T>& b) {
  if (is_zero(a)) return b;
  if (is_zero(b)) return a;
  const int exponent = std::max(a.exponent, b.exponent);
  return extend(in_units(a, exponent) + in_units(b, exponent), exponent);
}

template <class T>
Extended<T> operator*(const Extended<T>& a, const Extended<T>& b) {
  return extend(a.mantissa * b.mantissa, a.exponent + b.exponent);
}

template <class T>
Extended<T> operator/(const Extended<T>& a, const Extended<T>& b) {
  return extend(a.mantissa / b.mantissa, a.exponent - b.exponent);
}

template <class T>
Extended<T> multiply_add(const Extended<T>& a, const Extended<T>& b, const Extended<T>& c) {
  return a * b + c;
}

/// base^n for n >= 0, by repeated squaring.
template <class T>
Extended<T> power(Extended<T> base, int n) {
  Extended<T> result{T{1}};
  for (; n > 0; n /= 2) {
    if (n % 2 == 1) result = result * base;
    if (n > 1) base = base * base;
  }
  return result;
}

/// log2 |a|, minus infinity for zero.
template <class T>
double log2_modulus(const Extended<T>& a) {
  return 0.5 * std::log2(squared(rounded(a.mantissa))) + a.exponent;
}

inline ExtendedComplex make_complex(const ExtendedReal& re, const ExtendedReal& im) {
  if (is_zero(im)) return {{re.mantissa}, re.exponent};
  const int exponent = is_zero(re) ? im.exponent : std::max(re.exponent, im.exponent);
  return {{in_units(re, exponent), in_units(im, exponent)}, exponent};
}

}  // namespace multroot
