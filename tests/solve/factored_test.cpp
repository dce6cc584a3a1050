#include <gmock/gmock.h>

#include "support/known.hpp"

namespace multroot {
namespace {

using known::is_right;
using known::solve_text;

TEST(Factored, APowerMultipliesTheMultiplicityAndNotTheUncertainty) {
  const Result result = solve_text("(s + 0.1234)^30 (s^2 + 2s + 1)^2", {.digits = 4});
  EXPECT_TRUE(is_right(result, {{-1, -0.1234}, {4, 30}}));
  EXPECT_EQ(result.degree, 34);
  EXPECT_LT(result.roots[1].enclosure, 1e-3);
  EXPECT_EQ(result.stable, true);
}

TEST(Factored, ARootThatFactorsShareIsListedOnce) {
  EXPECT_TRUE(is_right(solve_text("s (s + 1)^2 (s^2 + 3s + 2) (s^3 + s^2)"), {{-2, -1, 0}, {1, 4, 3}}));
  EXPECT_TRUE(is_right(solve_text("(x - 1.414214)^2 (x^2 - 4.555806x + 4.442883)", {.digits = 7}),
                       {{std::numbers::sqrt2, std::numbers::pi}, {3, 1}}));
}

TEST(Factored, TheEnclosureOfASharedRootHoldsThoseOfItsFactors) {
  const Options options{.digits = 7};
  const Root joint = solve_text("(x - 1.414214)(x^2 - 4.555806x + 4.442883)", options).roots.at(0);
  for (const std::string_view factor : {"x - 1.414214", "x^2 - 4.555806x + 4.442883"}) {
    const Root own = solve_text(factor, options).roots.at(0);
    EXPECT_GE(joint.enclosure, own.enclosure + std::abs(own.value - joint.value));
  }
  EXPECT_LT(joint.enclosure, 1e-5);
}

TEST(Factored, ExactFactorsThatADoubleCannotTellApartStayApart) {
  const Result result = solve_text("(x - 1)^2 (x - 1.00000000000000000001)", {.exact = true});
  EXPECT_EQ(result.status, Status::ok);
  ASSERT_THAT(known::multiplicities(result.roots), testing::ElementsAre(2, 1));
  EXPECT_TRUE(result.roots[1].decimal);
}

TEST(Factored, FactorsThatDifferInTheirLastDigitStayApart) {
  EXPECT_TRUE(is_right(solve_text("(x + 1)^2 (x + 1.0001)"), {{-1.0001, -1}, {1, 2}}));
  EXPECT_TRUE(is_right(solve_text("(s + 1.414)(s + 1.4142)"), {{-1.4142, -1.414}, {1, 1}}));
}

TEST(Factored, FactorsThatMayOrMayNotShareARootAreUncertain) {
  EXPECT_EQ(solve_text("(x - 2.4)(x - 2.5)", {.digits = 2}).status, Status::uncertain);
}

TEST(Factored, TheFiguresAreThoseOfTheExpandedProduct) {
  for (const auto& [factors, expanded] :
       {std::pair{"x (3x - 1)^2 (x^2 + 5)", "9 -6 46 -30 5 0"}, {"(3x - 1)(x^2 + 5)", "3 -1 15 -5"}}) {
    const Result product = solve_text(factors);
    const Result plain = solve_text(expanded);
    EXPECT_NEAR(product.condition_number / plain.condition_number, 1, 0.02);
    EXPECT_NEAR(product.backward_error / plain.backward_error, 1, 0.02);
    EXPECT_NEAR(product.relative_backward_error / plain.relative_backward_error, 1, 0.02);
  }
}

TEST(Factored, OneExactFactorOnTheEdgeDecidesStability) {
  EXPECT_EQ(solve_text("(s^2 + 2)(s + 0.123457)").stable, false);
}

TEST(Factored, EachFactorGetsThePrecision) {
  const Result result = solve_text("(x^2 - 2)^3 (x - 5)", {.precision = 30});
  EXPECT_THAT(result.roots.at(1).decimal.value().re, testing::StartsWith("1.4142135623730950488016887242"));
}

TEST(Factored, GivenMultiplicitiesSpeakOfTheWholeProduct) {
  EXPECT_TRUE(is_right(solve_text("(x - 1)(x - 2)^2", {.multiplicities = {2, 1}}), {{1, 2}, {1, 2}}));
}

}  // namespace
}  // namespace multroot
