// About 32 digits as the unevaluated sum of two doubles. Needs -ffp-contract=off and no -ffast-math.
// Sums are accurate relative to their operands, not to their result, which is all a residual needs.
#pragma once

#include <cmath>

#include "number/scalar.hpp"

namespace multroot {

struct DoubleDouble {
  double hi = 0;
  double lo = 0;
};

/// a + b, exactly (Knuth).
inline DoubleDouble two_sum(double a, double b) {
  const double sum = a + b;
  const double b_part = sum - a;
  return {sum, (a - (sum - b_part)) + (b - b_part)};
}

/// a + b, exactly if |a| >= |b| (Dekker).
inline DoubleDouble ordered_sum(double a, double b) {
  const double sum = a + b;
  return {sum, b - (sum - a)};
}

/// a * b, exactly.
inline DoubleDouble two_product(double a, double b) {
  const double product = a * b;
  return {product, std::fma(a, b, -product)};
}

/// a * b with the parts left overlapping: enough for a term that is about to be added.
inline DoubleDouble loose_product(DoubleDouble a, DoubleDouble b) {
  const DoubleDouble product = two_product(a.hi, b.hi);
  return {product.hi, std::fma(a.hi, b.lo, std::fma(a.lo, b.hi, product.lo))};
}

inline DoubleDouble loose_sum(DoubleDouble a, DoubleDouble b) {
  const DoubleDouble sum = two_sum(a.hi, b.hi);
  return {sum.hi, sum.lo + (a.lo + b.lo)};
}

inline DoubleDouble tidied(DoubleDouble a) { return ordered_sum(a.hi, a.lo); }

inline DoubleDouble operator-(DoubleDouble a) { return {-a.hi, -a.lo}; }
inline DoubleDouble operator+(DoubleDouble a, DoubleDouble b) { return tidied(loose_sum(a, b)); }
inline DoubleDouble operator-(DoubleDouble a, DoubleDouble b) { return a + -b; }
inline DoubleDouble operator*(DoubleDouble a, DoubleDouble b) { return tidied(loose_product(a, b)); }
inline DoubleDouble operator/(DoubleDouble a, DoubleDouble b) {
  const double first = a.hi / b.hi;
  return ordered_sum(first, (a - b * DoubleDouble{first}).hi / b.hi);
}

/// a * b + c.
inline DoubleDouble multiply_add(DoubleDouble a, DoubleDouble b, DoubleDouble c) {
  return loose_product(a, b) + c;
}

inline double rounded(DoubleDouble a) { return a.hi; }
inline double largest_part(DoubleDouble a) { return std::abs(a.hi); }
inline DoubleDouble shifted(DoubleDouble a, int exponent) {
  return {shifted(a.hi, exponent), shifted(a.lo, exponent)};
}

/// A complex number with double-double parts.
struct ComplexDoubleDouble {
  DoubleDouble re{};
  DoubleDouble im{};
};

inline ComplexDoubleDouble to_double_double(Complex z) { return {{z.real()}, {z.imag()}}; }
inline Complex rounded(const ComplexDoubleDouble& z) { return {z.re.hi, z.im.hi}; }
inline double largest_part(const ComplexDoubleDouble& z) { return largest_part(rounded(z)); }
inline ComplexDoubleDouble conjugate(const ComplexDoubleDouble& z) { return {z.re, -z.im}; }
inline ComplexDoubleDouble shifted(const ComplexDoubleDouble& z, int exponent) {
  return {shifted(z.re, exponent), shifted(z.im, exponent)};
}

inline ComplexDoubleDouble operator-(const ComplexDoubleDouble& a) { return {-a.re, -a.im}; }
inline ComplexDoubleDouble operator+(const ComplexDoubleDouble& a, const ComplexDoubleDouble& b) {
  return {a.re + b.re, a.im + b.im};
}
inline ComplexDoubleDouble operator-(const ComplexDoubleDouble& a, const ComplexDoubleDouble& b) {
  return {a.re - b.re, a.im - b.im};
}
inline ComplexDoubleDouble operator*(const ComplexDoubleDouble& a, DoubleDouble b) {
  return {a.re * b, a.im * b};
}
inline ComplexDoubleDouble operator*(const ComplexDoubleDouble& a, const ComplexDoubleDouble& b) {
  return {loose_product(a.re, b.re) - loose_product(a.im, b.im),
          loose_product(a.re, b.im) + loose_product(a.im, b.re)};
}
inline ComplexDoubleDouble operator/(const ComplexDoubleDouble& a, const ComplexDoubleDouble& b) {
  const Complex inverse = reciprocal(rounded(b));
  const ComplexDoubleDouble first = to_double_double(rounded(a) * inverse);
  return first + to_double_double(rounded(a - b * first) * inverse);
}

inline ComplexDoubleDouble reciprocal(const ComplexDoubleDouble& z) { return to_double_double(1) / z; }

/// With these, one template serves Complex and ComplexDoubleDouble.
inline Complex rounded(Complex z) { return z; }
template <class T>
T narrow_to(const ComplexDoubleDouble& z) {
  if constexpr (std::is_same_v<T, ComplexDoubleDouble>) {
    return z;
  } else {
    return narrow_to<T>(rounded(z));
  }
}

inline ComplexDoubleDouble multiply_add(const ComplexDoubleDouble& a, const ComplexDoubleDouble& b,
                                        const ComplexDoubleDouble& c) {
  return {loose_sum(loose_product(a.re, b.re), -loose_product(a.im, b.im)) + c.re,
          loose_sum(loose_product(a.re, b.im), loose_product(a.im, b.re)) + c.im};
}

}  // namespace multroot
