#include <gtest/gtest.h>

#include <random>
#include <tuple>

#include "read/reading.hpp"

namespace multroot::testing_read {
namespace {

using Notation = Numeral::Notation;

/// The first coefficient, which may be zero.
Numeral numeral_of(const std::string& text) { return written_of(text + ", 1").coefficients.front().re; }

auto spelling(const Numeral& a) { return std::tuple(a.notation, a.digits, a.last_place, a.padding); }

TEST(Numeral, KeepsItsSpelling) {
  EXPECT_EQ(spelling(numeral_of("100")), std::tuple(Notation::integer, 3, 0, 0));
  EXPECT_EQ(spelling(numeral_of("1.")), std::tuple(Notation::integer, 1, 0, 0));
  EXPECT_EQ(spelling(numeral_of("0.0012300")), std::tuple(Notation::decimal, 5, -7, 2));
  EXPECT_EQ(spelling(numeral_of("0.0000")), std::tuple(Notation::decimal, 0, -4, 4));
  EXPECT_EQ(spelling(numeral_of("-2.50e3")), std::tuple(Notation::decimal, 3, 1, 1));
  EXPECT_EQ(spelling(numeral_of("11/2")), std::tuple(Notation::fraction, 2, 0, 0));
}

TEST(Numeral, KeepsItsSpellingInJson) {
  const auto list = written_of(R"({"coefficients": [1.500, 123456789012345678901234, 1e400]})").coefficients;
  EXPECT_EQ(spelling(list[0].re), std::tuple(Notation::decimal, 4, -3, 2));
  EXPECT_EQ(spelling(list[1].re), std::tuple(Notation::integer, 24, 0, 0));
  EXPECT_EQ(spelling(list[2].re), std::tuple(Notation::decimal, 1, 400, 0));
}

TEST(Numeral, ACommonFactorShiftsTheLastPlaceAndLeavesABareZeroExact) {
  const auto list = written_of("1.0e+03 *\n\n 0.0010 0 0.0000 2").coefficients;
  EXPECT_EQ(spelling(list[0].re), std::tuple(Notation::decimal, 2, -1, 1));
  EXPECT_EQ(exact_value(list[0].re), 1);
  EXPECT_EQ(spelling(list[1].re), spelling(Numeral{}));
  EXPECT_EQ(spelling(list[2].re), std::tuple(Notation::decimal, 0, -1, 4));
  EXPECT_EQ(spelling(list[3].re), std::tuple(Notation::decimal, 1, 3, 0));
}

TEST(Numeral, AnExpressionSpellsWhatItLeavesOutAsIntegers) {
  const auto list = written_of("x^3 + 11.25x - 1").coefficients;
  EXPECT_EQ(spelling(list[0].re), std::tuple(Notation::integer, 1, 0, 0));
  EXPECT_EQ(spelling(list[1].re), spelling(Numeral{}));
  EXPECT_EQ(spelling(list[2].re), spelling(numeral_of("11.25")));
}

TEST(Numeral, Has31DigitsAtAnyExponent) {
  // The references are rounded from exact rational arithmetic.
  const std::vector<std::pair<std::string, ExtendedReal>> cases{
      {"0.1", {{0x1.999999999999ap+0, -0x1.999999999999ap-54}, -4}},
      {"3.14159265358979323846264338327950288419716939937510",
       {{0x1.921fb54442d18p+0, 0x1.1a62633145c07p-54}, 1}},
      {"1e400", {{0x1.b4ec7f91973ffp+0, 0x1.e58e67937de0cp-55}, 1328}},
      {"7.25e-4000", {{0x1.1b2f61636f959p+0, -0x1.64ef5be7ca014p-54}, -13285}},
      {"9.87654321e1000000", {{0x1.5188f9a0b86fap+0, -0x1.f602ac6460d1cp-55}, 3321931}},
      {"1.23456789e-1000000", {{0x1.27ee6e106dfe4p+0, -0x1.0ebe2f3318557p-54}, -3321928}},
  };
  for (const auto& [text, expected] : cases) {
    const ExtendedReal value = numeral_of(text).value;
    EXPECT_EQ(value.exponent, expected.exponent) << text;
    EXPECT_LT(std::abs((value.mantissa - expected.mantissa).hi), 1e-31) << text;
  }
}

TEST(Numeral, WhatFitsIsExact) {
  const auto parts = [](const std::string& text) {
    const DoubleDouble value = in_units(numeral_of(text).value);
    return std::pair(value.hi, value.lo);
  };
  EXPECT_EQ(parts("0.375"), std::pair(0.375, 0.0));
  EXPECT_EQ(parts("1.0000000000000000000000000000000000000000000"), std::pair(1.0, 0.0));
  EXPECT_EQ(parts("81129638414606681695789005144063"), std::pair(0x1p106, -1.0));
  EXPECT_EQ(parts("1329227995784915872903807060280344577"), std::pair(0x1p120, 1.0));
  EXPECT_EQ(parts("1606938044258990275541962092342430253122431223184289538506752"),
            std::pair(0x1p200, 0x1p100));
}

TEST(Numeral, GivesBackEveryDoubleFromItsShortestDigits) {
  std::mt19937_64 random(1);  // NOLINT: seeded, so that a failure repeats
  for (int trial = 0; trial < 2000; ++trial) {
    const double x =
        std::ldexp(static_cast<double>(random() >> 11U), static_cast<int>(random() % 1800) - 950);
    const std::string text = show(Numeral{extend(DoubleDouble{x})});
    EXPECT_EQ(in_units(numeral_of(text).value).hi, x) << text;
  }
}

TEST(Numeral, ItsExactValueHasEveryDigit) {
  const std::string digits = "369988485035126972924700782451696644186473100389722973815184405301748249";
  EXPECT_EQ(exact_value(numeral_of(digits)), Rational(digits));
  EXPECT_EQ(exact_value(numeral_of("-0.0" + digits)), -Rational(digits + "/1" + std::string(73, '0')));
  EXPECT_EQ(exact_value(numeral_of("7/" + digits)), Rational("7/" + digits));
  EXPECT_EQ(exact_value(numeral_of("9999999999999999999")), Rational("9999999999999999999"));
  EXPECT_EQ(exact_value(numeral_of("99999999999999999999")), Rational("99999999999999999999"));
  EXPECT_EQ(exact_value(numeral_of("-4/6")), Rational(-2, 3));
  EXPECT_EQ(exact_value(numeral_of("1.5e3")), 1500);
  EXPECT_EQ(exact_value(written_of("1e40x + x - 1e40x + 2").coefficients.front().re), 1);
}

TEST(Numeral, ADoubleIsExactlyItsShortDecimalOrElseItself) {
  const std::vector<double> values{-0.1, 1.0 / 3, 1e300, 4e15, 0x1p70};
  const auto list = PolynomialAccess::written(Polynomial(values)).coefficients;
  EXPECT_EQ(exact_value(list[0].re), Rational(-1, 10));
  EXPECT_EQ(exact_value(list[1].re), Rational(1.0 / 3));
  EXPECT_EQ(exact_value(list[2].re), times_power_of_ten(1, 300));
  EXPECT_EQ(exact_value(list[3].re), Rational(4e15));
  EXPECT_EQ(exact_value(list[4].re), Rational(0x1p70));
}

TEST(Numeral, RemembersItsExponentAndTheSignOfZero) {
  EXPECT_TRUE(numeral_of("1.5e0").scientific);
  EXPECT_FALSE(numeral_of("1.5").scientific);
  EXPECT_TRUE(numeral_of("-0.000").negative);
  EXPECT_FALSE(numeral_of("0.000").negative);
}

TEST(StatedPrecision, IsPassedOn) {
  const auto stated = [](std::string_view text) {
    const WrittenPolynomial written = written_of(text);
    return std::pair(written.stated_exact, written.stated_digits.value_or(0));
  };
  EXPECT_EQ(stated("dri 0 1 1 2"), std::pair(true, 0));
  EXPECT_EQ(stated("dri 12 1 1 2"), std::pair(false, 12));
  EXPECT_EQ(stated("drf 0 1 1.5 2"), std::pair(false, 0));
  EXPECT_EQ(stated("Degree=1; Real; Rational; 1/2 2"), std::pair(true, 0));
  EXPECT_EQ(stated("Degree=1; Real; FloatingPoint; Precision=7; 1.5 2"), std::pair(false, 7));
  EXPECT_EQ(stated("{1.`20., 0.33333333333`5.2}"), std::pair(false, 5));
  EXPECT_EQ(stated("{1.`20., 0.5`}"), std::pair(false, 0));
  EXPECT_EQ(stated("1 2"), std::pair(false, 0));
}

}  // namespace
}  // namespace multroot::testing_read
