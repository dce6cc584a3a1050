// The error bounds on which the proofs rest, against exact arithmetic.
#include "exact/big_polynomial.hpp"
#include "exact/radicals.hpp"
#include "exact/rational_roots.hpp"
#include "exact/root_set.hpp"
#include "exact/start.hpp"
#include "support/known.hpp"

namespace multroot::exact {
namespace {

using known::RationalRoot;

RationalRoot as_rational(const BigComplex& z) {
  RationalRoot value;
  mpfr_get_q(value.re.get_mpq_t(), z.re);
  mpfr_get_q(value.im.get_mpq_t(), z.im);
  return value;
}

RationalRoot exact_value_at(const IntegerPolynomial& p, const BigComplex& point) {
  const RationalRoot z = as_rational(point);
  RationalRoot sum;
  for (const GaussianInteger& a : p)
    sum = {sum.re * z.re - sum.im * z.im + a.re, sum.re * z.im + sum.im * z.re + a.im};
  return sum;
}

Log2 distance(const BigComplex& a, const RationalRoot& b) {
  const RationalRoot z = as_rational(a);
  return log2_modulus(known::rounded_to_bits(known::squared_modulus(z.re - b.re, z.im - b.im), 64)) / 2;
}

/// Dense or sparse, real or complex, with coefficients of very different lengths.
IntegerPolynomial random_polynomial(known::Random& random, int trial) {
  IntegerPolynomial p(random.integer(2, 40));
  const auto number = [&] {
    return Integer(Integer(random.integer(-999'999, 999'999) | 1) << random.integer(0, trial * 20));
  };
  for (int j = 0; j < count(p); ++j) {
    if (trial % 3 == 0 && j > 0 && j < degree(p) && random.integer(0, 9) > 0) continue;
    p[j] = {number(), trial % 2 == 0 ? Integer(0) : number()};
  }
  return normalized(p);
}

TEST(BigPolynomial, KeepsToTheErrorAskedFor) {
  known::Random random(1);
  for (int trial = 0; trial < 40; ++trial) {
    const IntegerPolynomial p = random_polynomial(random, trial);
    const BigPolynomial big(p);
    for (const double im : {0.0, 1e-12, random.uniform(-2, 2)}) {
      const BigComplex z = to_big(extend(Complex(random.uniform(-2, 2), im)));
      const Log2 error = random.uniform(-300, 0);
      EXPECT_LT(distance(big.value(z, error), exact_value_at(p, z)), error) << "trial " << trial;
    }
  }
}

TEST(Start, ValuesInDoubleDoubleKeepToTheirBound) {
  known::Random random(2);
  for (int trial = 0; trial < 24; ++trial) {
    const IntegerPolynomial p = random_polynomial(random, trial);
    const Start start = starting_points(p, {});
    for (int i = 0; i < degree(p); i += 5) {
      const Value& value = start.values[i];
      const Log2 rounding = log2_modulus(value.estimate) + std::log2(rounding_of_products(degree(p)));
      EXPECT_LT(distance(to_big(value.estimate), exact_value_at(p, start.points[i])),
                log2_sum(value.error, rounding));
    }
  }
}

TEST(Radicals, KeepTheirOrderAcrossTheNegativeAxis) {
  const auto cube_roots = [](double im) {
    return radicals({to_big(extend(Complex(-8, im))), -50}, 3, std::numbers::pi);
  };
  const std::vector<Disc> above = cube_roots(1e-30);
  const std::vector<Disc> below = cube_roots(-1e-30);
  for (int k = 0; k < 3; ++k) EXPECT_LT(distance(above[k].centre, as_rational(below[k].centre)), -50);
}

TEST(RootSet, EveryDiscHoldsItsSharperSelf) {
  known::Random random(3);
  const Options options;
  Pace pace(options);
  for (int trial = 0; trial < 40; ++trial) {
    RootSet set = RootSet::of(random_polynomial(random, trial), pace).value();
    std::vector<Disc> before;
    for (const double bits : {0, 100, 250, 900}) {
      set.want_all(bits);
      ASSERT_TRUE(set.refine(pace));
      for (int i = 0; i < count(before); ++i) {
        EXPECT_GE(known_bits(set.disc(i)), bits - 1e-6);
        EXPECT_LT(distance(before[i].centre, as_rational(set.disc(i).centre)), before[i].radius);
      }
      before.clear();
      for (int i = 0; i < set.size(); ++i) before.push_back(set.disc(i));
    }
  }
}

}  // namespace
}  // namespace multroot::exact
