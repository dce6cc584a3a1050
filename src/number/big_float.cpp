#include "number/big_float.hpp"

namespace multroot {
namespace {

BigComplex zero(Bits precision) { return {BigFloat(precision), BigFloat(precision)}; }

BigFloat exactly(DoubleDouble x, int exponent) {
  const int spread = x.lo == 0 ? 0 : std::abs(binary_exponent(x.hi) - binary_exponent(x.lo)) + 1;
  BigFloat result(53 + spread);
  mpfr_set_d(result, x.hi, MPFR_RNDN);
  if (x.lo != 0) mpfr_add_d(result, result, x.lo, MPFR_RNDN);
  mpfr_mul_2si(result, result, exponent, MPFR_RNDN);
  return result;
}

Extended<double> leading_part(const BigFloat& x) {
  long exponent = 0;
  const double mantissa = mpfr_get_d_2exp(&exponent, x, MPFR_RNDN);
  return extend(mantissa, static_cast<int>(exponent));
}

ExtendedReal to_extended(const BigFloat& x) {
  const Extended<double> high = leading_part(x);
  BigFloat rest = exactly({high.mantissa}, high.exponent);
  mpfr_sub(rest, x, rest, MPFR_RNDN);
  return {{high.mantissa, in_units(leading_part(rest), high.exponent)}, high.exponent};
}

BigFloat difference_within(const BigFloat& a, const BigFloat& b, Log2 error) {
  const auto top = [&](const BigFloat& x) { return is_zero(x) ? error : static_cast<Log2>(mpfr_get_exp(x)); };
  BigFloat result(whole_bits(std::max(top(a), top(b)) + 1 - error));
  mpfr_sub(result, a, b, MPFR_RNDN);
  return result;
}

}  // namespace

BigFloat to_big(const Integer& a) {
  const auto length = static_cast<Bits>(mpz_sizeinbase(a.get_mpz_t(), 2));
  BigFloat result(sgn(a) == 0 ? MPFR_PREC_MIN : length - static_cast<Bits>(mpz_scan1(a.get_mpz_t(), 0)));
  mpfr_set_z(result, a.get_mpz_t(), MPFR_RNDN);
  return result;
}

BigComplex to_big(const Estimate& z) { return to_big(to_double_double(z.mantissa), z.exponent); }

BigComplex to_big(const ComplexDoubleDouble& z, int exponent) {
  return {exactly(z.re, exponent), exactly(z.im, exponent)};
}

BigComplex conjugate(BigComplex z) {
  mpfr_neg(z.im, z.im, MPFR_RNDN);
  return z;
}

BigComplex negated(BigComplex z) {
  mpfr_neg(z.re, z.re, MPFR_RNDN);
  return conjugate(std::move(z));
}

Estimate estimate(const BigComplex& z) {
  const Extended<double> re = leading_part(z.re);
  if (is_zero(z.im)) return {re.mantissa, re.exponent};
  const Extended<double> im = leading_part(z.im);
  const int exponent = is_zero(re) ? im.exponent : std::max(re.exponent, im.exponent);
  return {{in_units(re, exponent), in_units(im, exponent)}, exponent};
}

ExtendedComplex to_extended(const BigComplex& z) {
  return make_complex(to_extended(z.re), to_extended(z.im));
}

Log2 log2_modulus(const BigFloat& x) {
  const Extended<double> leading = leading_part(x);
  return std::log2(std::abs(leading.mantissa)) + leading.exponent;
}

Log2 log2_modulus(const BigComplex& z) { return log2_modulus(estimate(z)); }

Estimate estimate_difference(const BigComplex& a, const BigComplex& b) {
  BigComplex result;
  mpfr_sub(result.re, a.re, b.re, MPFR_RNDN);
  mpfr_sub(result.im, a.im, b.im, MPFR_RNDN);
  return estimate(result);
}

BigComplex difference_within(const BigComplex& a, const BigComplex& b, Log2 error) {
  return {difference_within(a.re, b.re, error), difference_within(a.im, b.im, error)};
}

BigComplex sum(const BigComplex& a, const BigComplex& b, Bits precision) {
  BigComplex result = zero(precision);
  mpfr_add(result.re, a.re, b.re, MPFR_RNDN);
  mpfr_add(result.im, a.im, b.im, MPFR_RNDN);
  return result;
}

BigComplex product(const BigComplex& a, const BigComplex& b, Bits precision) {
  BigComplex result = zero(precision);
  BigFloat term(precision);
  mpfr_mul(result.re, a.re, b.re, MPFR_RNDN);
  mpfr_mul(term, a.im, b.im, MPFR_RNDN);
  mpfr_sub(result.re, result.re, term, MPFR_RNDN);
  mpfr_mul(result.im, a.re, b.im, MPFR_RNDN);
  mpfr_mul(term, a.im, b.re, MPFR_RNDN);
  mpfr_add(result.im, result.im, term, MPFR_RNDN);
  return result;
}

BigComplex quotient(const BigComplex& a, const BigComplex& b, Bits precision) {
  const BigComplex mirrored = conjugate(b);
  BigComplex result = product(a, mirrored, precision);
  const BigFloat norm = product(b, mirrored, precision).re;
  mpfr_div(result.re, result.re, norm, MPFR_RNDN);
  mpfr_div(result.im, result.im, norm, MPFR_RNDN);
  return result;
}

BigComplex power(const BigComplex& z, int n, Bits precision) {
  if (n == 1) return z;
  const BigComplex half = power(z, n / 2, precision);
  BigComplex square = product(half, half, precision);
  if (n % 2 == 0) return square;
  return product(square, z, precision);
}

}  // namespace multroot
