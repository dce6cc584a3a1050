#include "ratio/stability.hpp"

#include <gtest/gtest.h>

#include "ratio/ratios.hpp"

namespace multroot {
namespace {

/// The verdict on one root with this enclosure.
std::optional<bool> verdict(Variable variable, Complex z, double enclosure, std::string_view text = "1 1") {
  Result result;
  result.uncertainty.kind = Uncertainty::Kind::decimals;
  result.roots = {{z, 1, 0, enclosure}};
  decide_stability(PolynomialAccess::written(read_polynomial(text)), {.variable = variable}, result);
  return result.stable;
}

TEST(Stability, TheWholeEnclosureMustBeOnOneSideOfTheEdge) {
  EXPECT_EQ(verdict(Variable::s, {-0.1, 5}, 0.09), true);
  EXPECT_EQ(verdict(Variable::s, {-0.1, 5}, 0.1), std::nullopt);
  EXPECT_EQ(verdict(Variable::s, {0.1, 5}, 0.1), false);
  EXPECT_EQ(verdict(Variable::s, -1, kInfinity), std::nullopt);
  EXPECT_EQ(verdict(Variable::z, {0.3, 0.4}, 0.49), true);
  EXPECT_EQ(verdict(Variable::z_inverse, {0.3, 0.4}, 0.51), std::nullopt);
  EXPECT_EQ(verdict(Variable::z, {0.9, 1.2}, 0.49), false);
}

TEST(Stability, ARootOnTheEdgeIsNotStable) {
  EXPECT_EQ(verdict(Variable::s, 0, 0), false);
  EXPECT_EQ(verdict(Variable::z, -1, 0), false);
  EXPECT_EQ(verdict(Variable::z, {0.6, 0.8}, 0), std::nullopt);  // whose modulus is rounded
}

TEST(Stability, ALeadingCoefficientThatWasRoundedToZeroMayHideARoot) {
  EXPECT_EQ(verdict(Variable::s, -2, 1e-3, "0.0000 1.0000 2.0000"), std::nullopt);
  EXPECT_EQ(verdict(Variable::s, -2, 1e-3, "0 1.0000 2.0000"), true);
}

std::optional<bool> stable(std::string_view text, const Options& options = {}) {
  return solve(read_polynomial(text), options).stable;
}

TEST(Stability, ExactInputIsDecidedOnTheEdgeAndNextToIt) {
  EXPECT_EQ(stable("s^2 + 1"), false);
  EXPECT_EQ(stable("z^4 + z^3 + z^2 + z + 1"), false);
  EXPECT_EQ(stable("z^2 + z + 0.99999999999999999999999999999999999999", {.exact = true}), true);
  EXPECT_EQ(stable("x^2 + 1"), std::nullopt);
}

TEST(Stability, ShortDecimalsOnTheEdgeAreTakenAsTyped) {
  EXPECT_EQ(stable("s^2 + 0.25"), false);
  EXPECT_EQ(stable("z^2 - 1.5z + 0.5"), false);
  EXPECT_EQ(stable("z^2 - 1.9956z + 0.9956"), std::nullopt);
}

TEST(Stability, RoundedInputIsDecidedOnlyIfItsDigitsDecide) {
  EXPECT_EQ(stable("z^2 - 1.9956z + 0.99563", {.digits = 5}), std::nullopt);
  EXPECT_EQ(stable("z^2 - 1.9956z + 0.99563", {.digits = 9}), true);
  EXPECT_EQ(stable("z^2 - 1.9956z + 0.99557", {.digits = 9}), false);
}

TEST(Stability, ACancelledPoleStillCounts) {
  const RatioResult result = known::solved("1 -1", "1 0 -1", {.variable = Variable::s});
  EXPECT_TRUE(known::has_roots(result.poles, {{-1}, {1}}));
  EXPECT_EQ(result.stable, false);
}

}  // namespace
}  // namespace multroot
