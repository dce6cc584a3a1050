#include "exact/big_polynomial.hpp"

namespace multroot::exact {
namespace {

/// With fewer than one term in this many, leaping over the zeros beats Goertzel's half as many products.
constexpr int kSparse = 4;

/// |z|^2, exactly if that takes fewer bits than `precision`: short factors make the products cheap.
BigFloat squared_modulus(const BigComplex& z, Bits precision) {
  const Bits spread = is_zero(z.re) ? 0 : std::abs(mpfr_get_exp(z.re) - mpfr_get_exp(z.im));
  BigFloat result(std::min(precision, 2 * (std::max(z.re.precision(), z.im.precision()) + spread) + 1));
  mpfr_fmma(result, z.re, z.re, z.im, z.im, MPFR_RNDN);
  return result;
}

}  // namespace

BigPolynomial::BigPolynomial(const IntegerPolynomial& p) : degree_(degree(p)), real_(is_real(p)) {
  for (int j = 0; j <= degree_; ++j) {
    if (is_zero(p[j]) && j < degree_) continue;
    BigComplex coefficient{to_big(p[j].re), to_big(p[j].im)};
    terms_.push_back({degree_ - j, log2_modulus(coefficient), std::move(coefficient)});
  }
}

// Each rounding acts as a change in one coefficient. With u = 2^-precision and T the largest term, Horner's
// partial sums, times the power of z still to come, are under (n+1) T and Goertzel's under (n+1)^2 T. A step
// rounds by less than 16 u of that, so all of them by less than 32 (n+1)^3 u T.
Bits BigPolynomial::precision_for(const BigComplex& z, Log2 error) const {
  const Log2 radius = log2_modulus(z);
  Log2 largest = terms_.back().size;
  for (const Term& term : terms_) {
    if (term.power > 0) largest = std::max(largest, term.size + term.power * radius);
  }
  constexpr double kLeast = 60;  // Keeps 32 (n+1)^3 u well under one at the highest degree.
  return whole_bits(std::max(kLeast, 5 + 3 * std::log2(degree_ + 1) + largest - error));
}

BigComplex BigPolynomial::value(const BigComplex& z, Log2 error) const {
  const Bits precision = precision_for(z, error);
  if (real_ && is_zero(z.im)) return {real_horner(z.re, precision)};
  if (real_ && kSparse * count(terms_) > degree_) return goertzel(z, precision);
  return complex_horner(z, precision);
}

double BigPolynomial::cost(const BigComplex& z, Log2 error) const {
  const auto limbs = [](Bits bits) { return static_cast<double>(bits) / GMP_NUMB_BITS; };
  return count(terms_) * (200 + 4 * limbs(precision_for(z, error)) * limbs(z.re.precision()));
}

BigFloat BigPolynomial::real_horner(const BigFloat& x, Bits precision) const {
  BigFloat sum(precision);
  BigFloat moved(precision);
  int power = degree_;
  for (const Term& term : terms_) {
    const int leap = std::exchange(power, term.power) - term.power;
    if (leap > 1) mpfr_pow_si(moved, x, leap, MPFR_RNDN);
    mpfr_mul(moved, sum, leap > 1 ? moved : x, MPFR_RNDN);
    mpfr_add(sum, moved, term.coefficient.re, MPFR_RNDN);
  }
  return sum;
}

BigComplex BigPolynomial::complex_horner(const BigComplex& z, Bits precision) const {
  BigComplex sum{BigFloat(precision), BigFloat(precision)};
  BigComplex moved = sum;
  BigFloat cross(precision);
  const auto step = [&](const BigComplex& factor, const BigComplex& coefficient) {
    mpfr_mul(moved.re, sum.re, factor.re, MPFR_RNDN);
    mpfr_mul(cross, sum.im, factor.im, MPFR_RNDN);
    mpfr_sub(moved.re, moved.re, cross, MPFR_RNDN);
    mpfr_mul(moved.im, sum.re, factor.im, MPFR_RNDN);
    mpfr_mul(cross, sum.im, factor.re, MPFR_RNDN);
    mpfr_add(moved.im, moved.im, cross, MPFR_RNDN);
    mpfr_add(sum.re, moved.re, coefficient.re, MPFR_RNDN);
    mpfr_add(sum.im, moved.im, coefficient.im, MPFR_RNDN);
  };
  int reached = degree_;
  for (const Term& term : terms_) {
    const int leap = std::exchange(reached, term.power) - term.power;
    if (leap > 1) {
      step(power(z, leap, precision), term.coefficient);
    } else {
      step(z, term.coefficient);
    }
  }
  return sum;
}

// Divides by (x - z)(x - conj z) in real arithmetic: b_j = a_j + 2 Re z b_(j-1) - |z|^2 b_(j-2), and then
// p(z) = b_n - conj z b_(n-1).
BigComplex BigPolynomial::goertzel(const BigComplex& z, Bits precision) const {
  BigFloat trace = z.re;
  mpfr_mul_2si(trace, trace, 1, MPFR_RNDN);
  const BigFloat norm = squared_modulus(z, precision);
  BigFloat last(precision);
  BigFloat before(precision);
  BigFloat first_part(precision);
  BigFloat second_part(precision);
  auto term = terms_.begin();
  for (int power = degree_; power >= 0; --power) {
    mpfr_mul(first_part, last, trace, MPFR_RNDN);
    mpfr_mul(second_part, before, norm, MPFR_RNDN);
    mpfr_sub(before, first_part, second_part, MPFR_RNDN);
    if (term->power == power) mpfr_add(before, before, (term++)->coefficient.re, MPFR_RNDN);
    mpfr_swap(last, before);
  }
  mpfr_mul(first_part, before, z.re, MPFR_RNDN);
  mpfr_sub(last, last, first_part, MPFR_RNDN);
  mpfr_mul(before, before, z.im, MPFR_RNDN);
  return {std::move(last), std::move(before)};
}

}  // namespace multroot::exact
