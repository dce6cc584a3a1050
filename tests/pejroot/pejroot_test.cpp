#include <gmock/gmock.h>

#include "pejroot/coefficient_operator.hpp"
#include "pejroot/condition.hpp"
#include "pejroot/figures.hpp"
#include "support/known.hpp"

namespace multroot {
namespace {

using testing::HasSubstr;

double condition(const Structure& s) {
  const ScaledPolynomial p = known::scaled(s);
  const Guess guess = known::guess(p, s);
  return Figures(p, 0, guess).condition_number();
}

Structure degree_1000() { return {{{0.3, 0.6}, {0.1, 0.7}, {0.7, 0.5}, {0.3, 0.4}}, {100, 200, 300, 400}}; }

TEST(ConditionNumber, MatchesThePaper) {
  const std::vector<std::pair<Structure, double>> cases{
      {{{-1, 1, 2}, {1, 1, 1}}, 3.150},
      {{{-1, 1, 2}, {1, 2, 3}}, 2.032},
      {{{-1, 1, 2}, {10, 20, 30}}, 0.0733},
      {{{1, 2, 3, 4}, {40, 30, 20, 10}}, 29.30},
      {{{0.9, 1, 1.1}, {18, 10, 16}}, 60.38},
      {{{0.9, 1, -0.5}, {20, 20, 5}}, 0.718},
      {{{0.99, 1, -0.5}, {20, 20, 5}}, 6.717},
      {{{0.999, 1, -0.5}, {20, 20, 5}}, 62.58},
      // The paper prints other values for these three; these follow from its definition.
      {{{-1, 1, 2}, {100, 200, 300}}, 5.65e-4},
      {{{std::numbers::sqrt2, std::numbers::sqrt3}, {20, 10}}, 1.374},
      {degree_1000(), 1.062}};
  for (const auto& [structure, expected] : cases)
    EXPECT_NEAR(condition(structure) / expected, 1, 1e-3) << expected;
  EXPECT_NEAR(solve(known::example("degree-640.txt")).condition_number, 0.0780464, 1e-6);
}

TEST(ConditionNumber, OfSimpleRootsAgreesWithTheGeneralMethod) {
  known::Random random(2);
  for (int trial = 0; trial < 40; ++trial) {
    Structure s = random.structure(random.integer(1, 12), 1, 0.05);
    for (Complex& z : s.roots) z *= std::pow(3.0, trial % 4 - 1);
    const ScaledPolynomial p = known::scaled(s);
    const Guess guess = known::guess(p, s);
    EXPECT_NEAR(Figures(p, trial % 3, guess).condition_number() /
                    condition_by_qr(p, trial % 3, guess, rounded(p.coefficients)),
                1, 5e-3)
        << "trial " << trial;
  }
}

TEST(BackwardError, IsTheWeightedDistanceToTheMonicInput) {
  // (x - 2)^2 = x^2 - 4x + 4 against x^2 - 4.5x + 0.25, with weights 1/4.5 and 1.
  const ScaledPolynomial p = make_scaled(
      std::vector{extend(to_double_double(2)), extend(to_double_double(-9)), extend(to_double_double(0.5))});
  const Guess guess = known::guess(p, {{2}, {2}});
  EXPECT_NEAR(Figures(p, 0, guess).backward_error(), std::hypot(0.5 / 4.5, 3.75), 1e-14);
}

TEST(RelativeBackwardError, FitsTheLeadingCoefficientAndIgnoresScaling) {
  // c (x - 1) against x - 1.5, over the sizes 1 and 1.5, is best at c = 15/13, and then misses by 3/13 at
  // most.
  for (const double scale : {1.0, 1e-30, 3e40}) {
    const ScaledPolynomial p =
        make_scaled(std::vector{extend(to_double_double(7)), extend(to_double_double(-10.5 * scale))});
    const Guess guess = known::guess(p, {{scale}, {1}});
    EXPECT_NEAR(Figures(p, 0, guess).relative_backward_error(), 3.0 / 13, 1e-14);
  }
}

TEST(CoefficientOperator, KeepsItsDigitsAtHighMultiplicityInBothArithmetics) {
  const Structure s{{1.1, -0.9, {0.2, 1.3}}, {150, 200, 60}};
  ScaledPolynomial p = make_scaled(known::wide_coefficients(s));
  const Guess guess = known::guess(p, s);
  for (const bool plain : {true, false}) {
    p.plain = plain;
    const std::vector<ComplexDoubleDouble> g = expand(p, p.coefficients[0], guess.roots, factor_order(guess));
    for (int j = 0; j <= p.degree; ++j) ASSERT_LT(largest_part(g[j] - p.coefficients[j]), 1e-27) << j;
  }
}

TEST(PejRoot, GetsFourteenDigitsFromThePapersStarts) {
  const Structure low{{1, 2, 3, 4}, {4, 3, 2, 1}};
  const Structure high{{1, 2, 3, 4}, {40, 30, 20, 10}};
  EXPECT_TRUE(known::is_right(
      pej_root(Polynomial(known::coefficients(low)), {{1.1, 1.9, 3.1, 3.9}, low.multiplicities}), low,
      1e-14));
  EXPECT_TRUE(known::is_right(
      pej_root(Polynomial(known::coefficients(high)), {{1.01, 1.99, 3.01, 3.99}, high.multiplicities}), high,
      1e-14));
}

TEST(PejRoot, GetsSixDigitsAtDegree1000WithNoiseInTheSixthDigit) {
  // With a condition number of 1.06 the error is about as large as the noise, and varies with the draw.
  known::Random random(3);
  constexpr int kDraws = 12;
  double total = 0;
  for (int draw = 0; draw < kDraws; ++draw) {
    std::vector<Complex> c = known::coefficients(degree_1000());
    for (int j = 1; j < count(c); ++j) c[j] *= random.integer(0, 1) == 0 ? 1 - 1e-6 : 1 + 1e-6;
    const Structure start{{{0.289, 0.601}, {0.100, 0.702}, {0.702, 0.498}, {0.301, 0.399}},
                          degree_1000().multiplicities};
    const Result result = pej_root(Polynomial(c), start);
    ASSERT_TRUE(known::is_right(result, degree_1000()));
    double worst = 0;
    for (const Complex z : degree_1000().roots) {
      const auto error = [&](const Root& root) { return std::abs(root.value / z - 1.0); };
      worst = std::max(worst, error(std::ranges::min(result.roots, {}, error)));
    }
    total += worst;
  }
  EXPECT_LT(total / kDraws, 2e-6);
}

TEST(PejRoot, ReportsAStartThatDivergesWithFiniteRoots) {
  const Polynomial p(known::coefficients({{1, 2, 3, 4}, {40, 30, 20, 10}}));
  const Result result = pej_root(p, {{-50, {0, 7}, 1e9, 0}, {40, 30, 20, 10}});
  EXPECT_EQ(result.status, Status::uncertain);
  EXPECT_THAT(result.message, HasSubstr("did not converge"));
  for (const Root& root : result.roots) EXPECT_TRUE(is_finite(root.value) && !std::isnan(root.error_bound));
}

TEST(PejRoot, ReportsAStructureThatDoesNotFit) {
  const Polynomial p(known::coefficients({{0.9, 1, 1.1}, {18, 10, 16}}));
  const Result result = pej_root(p, {{0.9, 1, 1.1}, {17, 11, 16}});
  EXPECT_EQ(result.status, Status::uncertain);
  EXPECT_THAT(result.message, HasSubstr("does not fit"));
  EXPECT_GT(result.backward_error, 1e-8);
}

}  // namespace
}  // namespace multroot
