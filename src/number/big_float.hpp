// Floating-point numbers of any length: MPFR's, with ownership, and complex numbers made of them.
#pragma once

#define MPFR_USE_NO_MACRO  // The macros would not apply BigFloat's conversions.
#include <mpfr.h>

#include <utility>

#include "number/magnitude.hpp"
#include "number/rational.hpp"

namespace multroot {

using Bits = mpfr_prec_t;

/// The whole number of bits that holds at least `bits`, and at least a double's.
inline Bits whole_bits(double bits) { return static_cast<Bits>(std::ceil(std::max(bits, 53.0))); }

/// Converts to the pointers that MPFR's functions take. A copy has the precision of its source.
class BigFloat {
 public:
  /// Zero.
  explicit BigFloat(Bits precision = 53) {
    mpfr_init2(&value_, precision);
    mpfr_set_zero(&value_, 1);
  }
  BigFloat(const BigFloat& other) : BigFloat(other.precision()) { mpfr_set(&value_, other, MPFR_RNDN); }
  BigFloat(BigFloat&& other) noexcept : value_(other.value_), owns_(std::exchange(other.owns_, false)) {}
  BigFloat& operator=(BigFloat other) noexcept {
    std::swap(value_, other.value_);
    std::swap(owns_, other.owns_);
    return *this;
  }
  ~BigFloat() {
    if (owns_) mpfr_clear(&value_);
  }

  operator mpfr_ptr() { return &value_; }
  operator mpfr_srcptr() const { return &value_; }
  [[nodiscard]] Bits precision() const { return mpfr_get_prec(&value_); }

 private:
  std::remove_extent_t<mpfr_t> value_{};
  bool owns_ = true;
};

struct BigComplex {
  BigFloat re = BigFloat();
  BigFloat im = BigFloat();
};

inline bool is_zero(const BigFloat& x) { return mpfr_zero_p(x) != 0; }

// These are exact.
BigFloat to_big(const Integer& a);
BigComplex to_big(const Estimate& z);
BigComplex to_big(const ComplexDoubleDouble& z, int exponent);
BigComplex conjugate(BigComplex z);
BigComplex negated(BigComplex z);

Estimate estimate(const BigComplex& z);
ExtendedComplex to_extended(const BigComplex& z);
Log2 log2_modulus(const BigFloat& x);
Log2 log2_modulus(const BigComplex& z);

/// a - b to 53 bits, however near they are.
Estimate estimate_difference(const BigComplex& a, const BigComplex& b);

/// a - b with an error under 2^error, in about as few bits as that allows.
BigComplex difference_within(const BigComplex& a, const BigComplex& b, Log2 error);

// Each of these is off by at most 2^(3 - precision) of its modulus, and a power by n times that.
BigComplex sum(const BigComplex& a, const BigComplex& b, Bits precision);
BigComplex product(const BigComplex& a, const BigComplex& b, Bits precision);
BigComplex quotient(const BigComplex& a, const BigComplex& b, Bits precision);
/// For n >= 1.
BigComplex power(const BigComplex& z, int n, Bits precision);

}  // namespace multroot
