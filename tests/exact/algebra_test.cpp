#include <gmock/gmock.h>

#include "exact/gcd.hpp"
#include "exact/prime_field.hpp"
#include "exact/rational_roots.hpp"
#include "exact/square_free.hpp"
#include "exact/stability.hpp"
#include "support/known.hpp"

namespace multroot {
namespace {

using known::fraction;
using known::RationalRoots;
using known::ten_to;
using testing::ElementsAre;

IntegerPolynomial with_roots(const RationalRoots& roots) { return known::integers_of(known::exactly(roots)); }

std::vector<int> multiplicities_of(const Polynomial& p) {
  std::vector<int> multiplicities;
  for (const SquareFreeFactor& factor : square_free_factors(known::integers_of(p))) {
    multiplicities.insert(multiplicities.end(), degree(factor.polynomial), factor.multiplicity);
  }
  return multiplicities;
}

std::optional<bool> stable(const char* text, Variable variable) {
  return is_stable(known::integers_of(read_polynomial(text)), variable, {});
}

TEST(PrimeField, HasPrimesWithASquareRootOfMinusOne) {
  for (int index = 0; index < 200; ++index) {
    const PrimeField field = PrimeField::number(index);
    EXPECT_NE(mpz_probab_prime_p(Integer(field.prime()).get_mpz_t(), 30), 0);
    EXPECT_EQ(field.product(field.i(), field.i()), field.prime() - 1);
    EXPECT_EQ(field.product(index + 1, field.inverse(index + 1)), 1U);
  }
}

TEST(Gcd, IsTheProductOfTheSharedRoots) {
  known::Random random(1);
  for (int trial = 0; trial < 60; ++trial) {
    RationalRoots shared;
    RationalRoots a;
    RationalRoots b;
    for (int i = 0; i < 9; ++i) {
      const Rational re = i + fraction(1, random.integer(2, 1'000'000'000));
      const Rational im = trial % 2 == 0 ? 0 : fraction(random.integer(-9, 9), random.integer(1, 99));
      a.push_back({re, im, random.integer(0, 3)});
      b.push_back({re, im, random.integer(0, 3)});
      shared.push_back({re, im, std::min(a.back().multiplicity, b.back().multiplicity)});
    }
    EXPECT_TRUE(gcd(with_roots(a), with_roots(b)) == with_roots(shared)) << "trial " << trial;
  }
}

TEST(SquareFree, SeparatesRootsThatAreEqualModuloItsFirstPrimes) {
  Rational apart = 1;
  for (int index = 0; index < 4; ++index) {
    apart *= PrimeField::number(index).prime();
    EXPECT_THAT(multiplicities_of(known::exactly({{1}, {1 + apart}})), ElementsAre(1, 1));
    EXPECT_THAT(multiplicities_of(known::exactly({{1, 0, 2}, {1 + apart, 0, 3}})), ElementsAre(2, 3));
    EXPECT_THAT(multiplicities_of(known::exactly({{1 / apart, 0, 2}, {3}})), ElementsAre(1, 2));
  }
  const Rational later = PrimeField::number(1).prime();
  EXPECT_THAT(multiplicities_of(known::exactly({{ten_to(40), 0, 2}, {1}, {1 + later}})),
              ElementsAre(1, 1, 2));
}

TEST(SquareFree, TakesDecimalsAtTheirWord) {
  EXPECT_THAT(multiplicities_of(read_polynomial("0 1 -0.2 0.01")), ElementsAre(2));
  EXPECT_THAT(multiplicities_of(read_polynomial("1 -0.2 0.0100000000000000000000000000000000000001")),
              ElementsAre(1, 1));
}

TEST(Stability, IsFalseOnTheEdge) {
  EXPECT_EQ(stable("1 0 1", Variable::s), false);
  EXPECT_EQ(stable("1 1 0", Variable::s), false);
  EXPECT_EQ(stable("1 2 2 4", Variable::s), false);
  EXPECT_EQ(stable("1 1 1 1 1", Variable::z), false);
  EXPECT_EQ(is_stable(with_roots({{0, 2}, {-1}}), Variable::s, {}), false);
  EXPECT_EQ(is_stable(with_roots({{fraction(3, 5), fraction(4, 5)}, {fraction(1, 2)}}), Variable::z, {}),
            false);
}

TEST(Stability, TellsWhichSideOfTheEdgeARootIsOnHoweverNear) {
  for (const int side : {-1, 1}) {
    const Rational off = side * ten_to(-200);
    const Rational radius = 1 + off;
    EXPECT_EQ(is_stable(with_roots({{off, 1, 2}, {off, -1, 2}, {-3}}), Variable::s, {}), side < 0);
    EXPECT_EQ(is_stable(with_roots({{off, 7}, {-1, 2}}), Variable::s, {}), side < 0);
    EXPECT_EQ(is_stable(with_roots({{radius * 3 / 5, radius * 4 / 5}, {0, 0, 2}}), Variable::z, {}),
              side < 0);
  }
  EXPECT_EQ(stable("7", Variable::s), true);
  EXPECT_EQ(stable("2 0 0 0 0 -1", Variable::z), true);
}

}  // namespace
}  // namespace multroot
