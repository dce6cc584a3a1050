#include <gmock/gmock.h>

#include "poly/arithmetic.hpp"
#include "ratio/partial_fractions.hpp"
#include "ratio/ratios.hpp"

namespace multroot {
namespace {

using known::solved;
using known::term_coefficients;
using testing::ElementsAre;
using testing::IsEmpty;

const Options kInverse{.variable = Variable::z_inverse};

MATCHER_P(Near, z, "") { return std::abs(arg - Complex(z)) <= 1e-13 * std::max(1.0, std::abs(Complex(z))); }

TEST(Fractions, ARepeatedPoleGetsATermForEachPower) {
  const RatioResult result = solved("2 7", "1 4 5 2");  // 3/(s + 2) - 3/(s + 1) + 5/(s + 1)^2
  EXPECT_EQ(result.status, Status::ok);
  EXPECT_EQ(result.gain, 2.0);
  EXPECT_THAT(term_coefficients(result), ElementsAre(3.0, -3.0, 5.0));
  EXPECT_EQ(result.terms[2].pole, -1.0);
  EXPECT_EQ(result.terms[2].power, 2);
  EXPECT_THAT(result.direct, IsEmpty());
}

TEST(Fractions, ATermThatVanishesIsStillListed) {
  EXPECT_THAT(term_coefficients(solved("5", "1 0 0 0")), ElementsAre(0.0, 0.0, 5.0));
}

TEST(Fractions, AnImproperRatioHasAPolynomialPart) {
  const RatioResult result = solved("2 1 0 0", "0 1 1");  // 2s^2 - s + 1 - 1/(s + 1)
  EXPECT_THAT(result.direct, ElementsAre(2.0, -1.0, 1.0));
  EXPECT_THAT(term_coefficients(result), ElementsAre(-1.0));
  EXPECT_THAT(solved("3", "4").direct, ElementsAre(0.75));
}

TEST(Fractions, ConjugatePolesGetConjugateTerms) {
  const RatioResult result = solved("768", "1 12 86 300 625");  // 768/(s^2 + 6s + 25)^2
  EXPECT_THAT(term_coefficients(result),
              ElementsAre(Near(Complex(0, 3)), Near(-12), Near(Complex(0, -3)), Near(-12)));
  EXPECT_EQ(result.terms[0].coefficient, std::conj(result.terms[2].coefficient));
}

TEST(Fractions, InInversePowersTheTermsAreThoseOfATableOfZTransforms) {
  const RatioResult result = solved("18", "18 3 -4 -1", kInverse);
  EXPECT_THAT(term_coefficients(result), ElementsAre(Near(0.24), Near(0.4), Near(0.36)));
  EXPECT_TRUE(known::has_roots(result.zeros, {{0}, {3}}));
}

TEST(Fractions, InInversePowersADelayIsAPoleAtZeroWithNoTerm) {
  const RatioResult result = solved("0 0 1", "2 -1", kInverse);  // -2 - 1/z + 2/(1 - 0.5/z)
  EXPECT_TRUE(known::has_roots(result.poles, {{0, 0.5}, {1, 1}}));
  EXPECT_THAT(result.direct, ElementsAre(-2.0, -1.0));
  EXPECT_THAT(term_coefficients(result), ElementsAre(2.0));
}

TEST(Fractions, InInversePowersZerosAtTheEndArePadding) {
  const RatioResult result = solved("1 2 0 0", "2 -1 0", kInverse);
  EXPECT_THAT(result.common, IsEmpty());
  EXPECT_TRUE(known::has_roots(result.zeros, {{-2}, {1}}));
  EXPECT_TRUE(known::has_roots(result.poles, {{0.5}, {1}}));
  EXPECT_EQ(result.direct, solved("1 2", "2 -1", kInverse).direct);
}

TEST(Fractions, InInversePowersARatioThatIsNotCausalIsRefused) {
  EXPECT_THROW((void)solved("1", "0 1 1", kInverse), InputError);
  EXPECT_EQ(solved("0 1", "0 2 1", kInverse).gain, 0.5);
}

TEST(Fractions, InInversePowersAnExpressionInAnotherLetterIsRefused) {
  EXPECT_THROW((void)solve_ratio(read_ratio("1/(x - 0.5)"), kInverse), InputError);
  EXPECT_THROW((void)solved("z + 1", "1 - 0.5z^-1"), InputError);
  EXPECT_EQ(solve_ratio(read_ratio("1/(z - 0.5)"), kInverse).variable, Variable::z);
}

TEST(Fractions, ASmallCommonRootDoesNotSpoilALongPolynomialPart) {
  const std::vector<double> taps{0.3, 1.1, -0.7, 0.45, 0.9, -1.3, 0.2, 0.6, -0.35, 0.8, 1.7};
  const std::vector<double> factor{1, -1 / 300.0};
  const RatioResult result =
      solve_ratio({Polynomial(convolve<double>(taps, factor)), Polynomial(factor)}, kInverse);
  ASSERT_EQ(result.direct.size(), taps.size());
  for (int j = 0; j < count(taps); ++j) EXPECT_THAT(result.direct[j], Near(taps[j]));
}

TEST(Fractions, ProductsThatOverflowOnTheirWayStillGiveTheTerms) {
  const RatioResult result = solved("x^200 - 2e+600", "x^200 - 1e+600", {.digits = 15});
  ASSERT_EQ(result.terms.size(), 200U);
  for (const Term& term : result.terms) EXPECT_LT(std::abs(term.coefficient + term.pole / 200.0), 1e-9);
}

TEST(Fractions, ARoundedConstantFactorCountsInTheBounds) {
  EXPECT_GE(solve_ratio(read_ratio("1.2345(s + 2)/(s + 1)")).terms.at(0).error_bound, 4.9e-5);
  EXPECT_LT(solve_ratio(read_ratio("1.2345(s + 2)/(s + 1)"), {.exact = true}).terms.at(0).error_bound, 1e-14);
}

TEST(Fractions, AGainBeyondADoubleIsUncertain) {
  EXPECT_EQ(solved("1e300", "1e-300 1e-300").status, Status::uncertain);
}

TEST(Fractions, PolesThatAreOneDoubleAreUncertain) {
  const RatioResult result = solved("1", "1 -2.00000000000000000001 1.00000000000000000001", {.exact = true});
  EXPECT_EQ(result.status, Status::uncertain);
  EXPECT_THAT(result.message, testing::HasSubstr("too close"));
}

TEST(Fractions, TheTermsAddUpToTheRatio) {
  known::Random random(1);
  int answered = 0;
  for (int trial = 0; trial < 100; ++trial) {
    std::vector<Complex> above = known::coefficients(random.structure(random.integer(1, 4), 2, 0.3));
    const std::vector<Complex> below = known::coefficients(random.structure(random.integer(1, 3), 3, 0.3));
    const bool inverse = trial % 2 == 1;
    above.insert(above.begin(), random.integer(0, 2), 0.0);
    const RatioResult result =
        solve_ratio({Polynomial(above), Polynomial(below)}, inverse ? kInverse : Options{});
    answered += result.status == Status::ok ? 1 : 0;

    const Complex x = std::polar(2.5, random.uniform(0, 6));
    Complex value = evaluate<Complex>(above, x) / evaluate<Complex>(below, x);
    if (inverse) value *= std::pow(x, count(below) - count(above));
    double size = std::abs(value);
    for (const Complex c : term_coefficients(result)) size += std::abs(c);
    EXPECT_LT(std::abs(known::from_factors(result, x) - value), 1e-9 * std::abs(value)) << trial;
    EXPECT_LT(std::abs(known::from_fractions(result, x) - value), 1e-9 * size) << trial;
  }
  EXPECT_GE(answered, 95);
}

TEST(Fractions, RootsMovedWithinTheirBoundsMoveEachTermWithinItsBound) {
  known::Random random(2);
  double worst = 0;
  for (int trial = 0; trial < 2000; ++trial) {
    const Structure places = random.structure(5, 3, 0.2);
    std::vector<Root> roots;
    std::vector<Root> moved;
    for (const Complex z : std::span(places.roots).first(5)) {
      const int multiplicity = roots.size() < 2 ? 1 : random.integer(1, 4);
      roots.push_back({z, multiplicity, std::pow(10, random.uniform(-12, -3))});
      moved.push_back({z + std::polar(roots.back().error_bound, random.uniform(0, 7)), multiplicity});
    }
    const auto terms_of = [&](std::span<const Root> all) {
      return partial_fractions(
          {all.first(2), all.subspan(2), {to_double_double(1)}, 0, false, trial % 2 == 1}, {});
    };
    const std::vector<Term> terms = terms_of(roots);
    const std::vector<Term> others = terms_of(moved);
    for (int j = 0; j < count(terms); ++j) {
      worst = std::max(worst, std::abs(terms[j].coefficient - others[j].coefficient) / terms[j].error_bound);
    }
  }
  EXPECT_LE(worst, 1 + 1e-3);
  EXPECT_GT(worst, 0.9);
}

}  // namespace
}  // namespace multroot
