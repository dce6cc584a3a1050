// What an expression hands to the solver beside its coefficients: spellings, errors, factors, the variable.
#include <gtest/gtest.h>

#include <cmath>

#include "read/reading.hpp"

namespace multroot::testing_read {
namespace {

using Notation = Numeral::Notation;

std::vector<double> errors_of(std::string_view text) {
  std::vector<double> errors;
  for (const ExtendedReal& error : written_of(text).carried_errors) errors.push_back(in_units(error).hi);
  return errors;
}

std::string factors_of(const WrittenPolynomial& written) {
  std::string text;
  for (const WrittenFactor& factor : written.factors) {
    text += "(" + show(factor.polynomial) + ")^" + std::to_string(factor.power);
  }
  return text;
}

std::optional<Variable> variable_of(std::string_view text) {
  const ParsedRecord parsed = read_single_record(text, {});
  const auto variable = PolynomialAccess::written(parsed.polynomial.value()).variable;
  EXPECT_EQ(PolynomialAccess::written(parsed.denominator.value_or(*parsed.polynomial)).variable, variable)
      << text;
  return variable;
}

TEST(Spelling, ANumberThatStandsAloneKeepsIt) {
  const WrittenPolynomial written = written_of("-s(1.2500s^2 - 3.1416i s) = 2.718e3");
  const auto& list = written.coefficients;
  EXPECT_EQ(list[0].re.padding, 2);
  EXPECT_EQ(list[1].im.digits, 5);
  EXPECT_TRUE(list[3].re.scientific);
  EXPECT_TRUE(written.carried_errors.empty());
}

TEST(Spelling, AHugeExponentIsNotExpandedWithoutNeed) {
  EXPECT_EQ(written_of("-1e999999 x^2 = 1e-999999").coefficients.front().re.last_place, 999999);
}

TEST(CarriedErrors, ShortDecimalsAreExact) {
  for (const char* text :
       {"(x + 0.7)^2", "[1, 2*0.7, 0.7^2]", "(x + 7/10)*(x + 0.7*1.0)", "(x + sqrt(0.49))^2"}) {
    const WrittenPolynomial written = written_of(text);
    EXPECT_EQ(exact_value(written.coefficients[2].re), Rational(49, 100)) << text;
    EXPECT_EQ(written.coefficients[2].re.notation, Notation::fraction) << text;
    EXPECT_TRUE(written.carried_errors.empty()) << text;
  }
}

TEST(CarriedErrors, LongOrPaddedDecimalsAreRoundedInTheirLastDigit) {
  const auto errors = errors_of("(x + 2.000)^2 + 1.2345x^3");
  ASSERT_EQ(errors.size(), 4U);
  EXPECT_DOUBLE_EQ(errors[0], 5e-5);
  EXPECT_EQ(errors[1], 0);
  EXPECT_DOUBLE_EQ(errors[2], 2 * 5e-4);
  EXPECT_NEAR(errors[3], 2.0005 * 2.0005 - 4, 1e-15);
  EXPECT_NEAR(errors_of("x + 1/2.000")[1], 1 / 1.9995 - 0.5, 1e-15);
  EXPECT_GE(errors_of("x + sqrt(4.000)")[1], 2 - std::sqrt(3.9995));
  EXPECT_DOUBLE_EQ(errors_of("1e2 * [1 2*1.000]")[1], 0.1);
}

TEST(CarriedErrors, APrintedDoubleIsNoBetterThanADouble) {
  EXPECT_GT(errors_of("x + 2*0.70710678118654757")[1], kUnitRoundoff);
}

TEST(CarriedErrors, RootsAndPiAreGoodToThirtyDigits) {
  const WrittenPolynomial written = written_of("[sqrt(2), pi]");
  const Rational root = exact_value(written.coefficients[0].re);
  const Rational digits_of_pi =
      times_power_of_ten(Rational("31415926535897932384626433832795028841972"), -40);
  EXPECT_LT(abs(root * root - 2), 1e-39);
  EXPECT_LT(abs(exact_value(written.coefficients[1].re) - digits_of_pi), 1e-39);
  for (const double error : errors_of("[sqrt(2), pi]")) {
    EXPECT_GT(error, 1e-31);
    EXPECT_LT(error, 1e-29);
  }
  EXPECT_EQ(written.carried_errors.size(), 2U);
}

TEST(Factors, AreKeptAsWritten) {
  EXPECT_EQ(factors_of(written_of("(s + 0.1)^30")), "(1 0.1)^30");
  EXPECT_EQ(factors_of(written_of("-3 s^2 ((s+1)(s^2+2)^2)^3 = 0")), "(1 0)^2(1 1)^3(1 0 2)^6");
  EXPECT_EQ(factors_of(written_of("z^-2 (1 - 0.5z^-1)^2")), "(1 -0.5)^2");
  const ParsedRecord sum = read_single_record("1/(s+1) + 1/(s (s+1)^2)", {});
  EXPECT_EQ(factors_of(PolynomialAccess::written(sum.denominator.value())), "(1 0)^1(1 1)^1(1 1)^1");
}

TEST(Factors, ASumHasNone) {
  for (const char* text : {"(s+1)^2 + 1", "-(s^2 + 1)", "3s^4", "(s+1)^2 = 1"}) {
    EXPECT_EQ(factors_of(written_of(text)), "") << text;
  }
}

TEST(Factors, KeepTheirOwnSpellingAndErrors) {
  const WrittenPolynomial written = written_of("(s + 1.234)^2 (s + 2*1.234)");
  EXPECT_EQ(written.carried_errors.size(), 4U);
  EXPECT_TRUE(PolynomialAccess::written(written.factors.at(0).polynomial).carried_errors.empty());
  EXPECT_EQ(PolynomialAccess::written(written.factors.at(1).polynomial).carried_errors.size(), 2U);
}

TEST(Factors, AHighPowerIsMultipliedOutExactly) {
  const auto list = written_of("(x - 0.1)^1000").coefficients;
  Integer binomial;
  mpz_bin_uiui(binomial.get_mpz_t(), 1000, 499);
  EXPECT_EQ(exact_value(list.at(499).re), -times_power_of_ten(binomial, -499));
}

TEST(Variable, IsWhatTheTextSays) {
  EXPECT_EQ(variable_of("1/(s + 1)"), Variable::s);
  EXPECT_EQ(variable_of("z^2 - 1"), Variable::z);
  EXPECT_EQ(variable_of("1/(1 - z^-1)"), Variable::z_inverse);
  EXPECT_EQ(variable_of("z + z^-1"), Variable::z);
  EXPECT_EQ(variable_of("tf([1], [1 2])"), Variable::s);
  EXPECT_EQ(variable_of("tf([1], [1 2], 0.1)"), Variable::z);
  EXPECT_EQ(variable_of("filt([1], [1 2], 0.1)"), Variable::z_inverse);
  EXPECT_EQ(variable_of("TransferFunctionContinuous([1], [1, 2], dt: None)"), Variable::s);
  EXPECT_EQ(variable_of("TransferFunctionDiscrete([1], [1, 2], dt: True)"), Variable::z);
  EXPECT_EQ(variable_of("x^2 - 1"), std::nullopt);
  EXPECT_EQ(variable_of("[1] / [1 2]"), std::nullopt);
}

TEST(Variable, AnExpressionInAnyLetterIsNoList) {
  EXPECT_TRUE(written_of("x - 0.5").expression);
  EXPECT_FALSE(written_of("[1, -1/2]").expression);
}

TEST(Variable, AnEquationWithADenominatorHasNone) {
  EXPECT_EQ(variable_of("1 + 10/(s(s+1)) = 0"), std::nullopt);
  EXPECT_EQ(variable_of("s(s+1) + 10 = 0"), Variable::s);
}

}  // namespace
}  // namespace multroot::testing_read
