#include <gmock/gmock.h>

#include "ratio/ratios.hpp"

namespace multroot {
namespace {

using known::has_roots;
using known::solved;
using testing::HasSubstr;
using testing::IsEmpty;

TEST(Cancelling, TakesTheSmallerMultiplicityFromBothSides) {
  const RatioResult result = solved("1 5 7 3", "1 5 9 7 2");  // (s + 1)^2 (s + 3) / (s + 1)^3 (s + 2)
  EXPECT_EQ(result.status, Status::ok);
  EXPECT_TRUE(has_roots(result.common, {{-1}, {2}}));
  EXPECT_TRUE(has_roots(result.zeros, {{-3}, {1}}));
  EXPECT_TRUE(has_roots(result.poles, {{-2, -1}, {1, 1}}));
  EXPECT_TRUE(has_roots(result.denominator.roots, {{-2, -1}, {1, 3}}));
}

TEST(Cancelling, AZeroThatIsMerelyNearAPoleStays) {
  const RatioResult result = solved("1 1.001", "1 3 2", {.digits = 9});
  EXPECT_EQ(result.status, Status::ok);
  EXPECT_THAT(result.common, IsEmpty());
}

TEST(Cancelling, ADifferenceThatRoundingCannotExplainStays) {
  for (const std::string_view text :
       {"(s + 1.001)/(s + 1.002)", "(s + 1)/(s^2 + 3.001s + 2.002)", "(s + 1.0001)/(s^2 + 3s + 2)",
        "(s + 2.345)^2/((s + 2.346)(s + 7.125))"}) {
    const RatioResult result = solve_ratio(read_ratio(text));
    EXPECT_EQ(result.status, Status::ok) << text;
    EXPECT_THAT(result.common, IsEmpty()) << text;
  }
  EXPECT_EQ(solve_ratio(read_ratio("(s + 1.333)/(3s + 4)")).common.size(), 1U);
}

TEST(Cancelling, ExactSidesShareOnlyWhatTheirGcdHolds) {
  EXPECT_THAT(solved("1 1.00000000000000000001", "1 3 2", {.exact = true}).common, IsEmpty());
  EXPECT_EQ(solved("1 0 -2", "1 1 -2 -2").common.size(), 2U);
}

TEST(Cancelling, RoundedSidesShareARootThatTheyAgreeOn) {
  const RatioResult result = solved("1 1.414214", "1 4.555806 4.442883", {.digits = 7});
  EXPECT_EQ(result.status, Status::ok);
  EXPECT_TRUE(has_roots(result.common, {{-std::numbers::sqrt2}, {1}}));
  EXPECT_TRUE(has_roots(result.poles, {{-std::numbers::pi}, {1}}));
}

TEST(Cancelling, TooFewDigitsLeaveItOpen) {
  const RatioResult result = solved("1 1.4", "1 1.5", {.digits = 2});
  EXPECT_EQ(result.status, Status::uncertain);
  EXPECT_THAT(result.message, HasSubstr("-1.4 and -1.5"));
}

TEST(Cancelling, AZeroThatCouldBeEitherOfTwoPolesIsOpen) {
  const Options options{.uncertainties = {0, 1e-5, 0, 0, 0}};
  const RatioResult result = solved("1 -5.0000005", "1 -10.000001 25.000005", options);
  EXPECT_EQ(result.status, Status::uncertain);
  EXPECT_THAT(result.common, IsEmpty());
}

TEST(Cancelling, TheUncertaintiesAreTheNumeratorsAndThenTheDenominators) {
  EXPECT_EQ(solved("1 2.00001", "1 2", {.uncertainties = {0, 2e-5, 0, 0}}).common.at(0).value, -2.0);
  EXPECT_THAT(solved("1 2.00001", "1 2", {.uncertainties = {0, 2e-6, 0, 0}}).common, IsEmpty());
  EXPECT_THROW((void)solved("1 2", "1 3", {.uncertainties = {0, 0}}), InputError);
}

TEST(Cancelling, GivenMultiplicitiesAreTheDenominators) {
  EXPECT_TRUE(has_roots(solved("1 5", "1 3 3 1", {.multiplicities = {3}}).poles, {{-1}, {3}}));
}

TEST(Cancelling, ADoubtOfOneSideNamesTheSide) {
  const RatioResult result = solved("1", "1 3 2", {.multiplicities = {2}});
  EXPECT_EQ(result.status, Status::uncertain);
  EXPECT_THAT(result.message, testing::StartsWith("in the denominator, "));
}

/// The numerator knows its root well. The denominator has it in a cluster, which the joint fit can then
/// place.
TEST(Cancelling, TheJointFitSharpensTheRootsThatAreNotShared) {
  known::Random random(1);
  double alone = 0;
  double joint = 0;
  for (int trial = 0; trial < 50; ++trial) {
    const double shared = -random.uniform(2, 3);
    const double other = shared - 0.05;
    const RatioResult result =
        solve_ratio({known::printed_as("%.9g", known::coefficients({{shared}, {1}})),
                     known::printed_as("%.9g", known::coefficients({{shared, other}, {1, 1}}))},
                    {.digits = 9});
    ASSERT_TRUE(has_roots(result.poles, {{other}, {1}}));
    alone += std::abs(result.denominator.roots[0].value - other);
    joint += std::abs(result.poles[0].value - other);
  }
  EXPECT_LT(joint, alone / 10);
}

/// Each root goes to the numerator, to the denominator, or to both and so to the third, the common part.
std::array<Structure, 3> deal_out(const Structure& all) {
  std::array<Structure, 3> parts;
  for (int i = 0; i < count(all.roots); ++i) {
    const int role = static_cast<int>(std::abs(all.roots[i]) * 1000) % 3;  // the same for conjugates
    for (int part = 0; part < 3; ++part) {
      if (role != 2 && part != role) continue;
      parts[part].roots.push_back(all.roots[i]);
      parts[part].multiplicities.push_back(all.multiplicities[i]);
    }
  }
  return parts;
}

TEST(Cancelling, RandomCommonFactorsAreFoundAndRealRatiosStaySymmetric) {
  known::Random random(2);
  int right = 0;
  for (int trial = 0; trial < 100; ++trial) {
    const Structure all = random.structure(6, 2, 0.4);
    const auto [above, below, common] = deal_out(all);
    const auto printed = [](const Structure& s) {
      return known::printed_as("%.10g", s.roots.empty() ? std::vector<Complex>{1} : known::coefficients(s));
    };
    const RatioResult result = solve_ratio({printed(above), printed(below)}, {.digits = 10});
    right += result.status == Status::ok && has_roots(result.common, common) ? 1 : 0;
    for (const Root& pole : result.poles) {
      const bool paired = std::ranges::count(result.poles, std::conj(pole.value), &Root::value) == 1;
      EXPECT_TRUE(paired || std::ranges::count(all.roots, std::conj(all.roots[0])) == 0) << trial;
    }
  }
  EXPECT_GE(right, 96);
}

}  // namespace
}  // namespace multroot
