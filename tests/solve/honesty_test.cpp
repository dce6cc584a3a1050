#include <gmock/gmock.h>

#include "support/known.hpp"

namespace multroot {
namespace {

using known::is_right;
using known::multiplicities;
using testing::ElementsAre;
using testing::HasSubstr;
using Kind = Uncertainty::Kind;

Result solve_text(const char* text, const Options& options = {}) {
  return solve(read_polynomial(text), options);
}

TEST(Reading, FollowsTheSpelling) {
  const std::vector<std::tuple<const char*, Kind, int>> cases{
      {"1 -7 1/3", Kind::exact, 0},
      {"1.0 -7.0 3.0", Kind::double_precision, 0},
      {"1 -2.1 0.3", Kind::double_precision, 0},
      {"1 -7.1 0.30000000000000004", Kind::double_precision, 0},
      {"1.000000000000000000e+00 -7.099999999999999645e+00 3.000000000000000444e-01", Kind::double_precision,
       0},
      {"180.42578125 0 -427.32421875 0 13.53515625", Kind::double_precision, 0},
      {"1.0 -1.2439548 -1.2991709 0.46653032", Kind::single_precision, 0},
      {"1.0 -2.863136053085327 2.049386978149414", Kind::single_precision, 0},
      {"1 -27.27273 342.9752 -2637.115", Kind::significant_digits, 7},
      {"1.0000e+00 -2.7273e+01 3.4298e-02", Kind::significant_digits, 5},
      {"1.0000 -14.5455 0.0264", Kind::decimals, 4},
      {"1 -1.41421356237309504880168872421 0.318309886183790671537767526745", Kind::significant_digits, 30}};
  for (const auto& [text, kind, digits] : cases) {
    const Uncertainty found = solve_text(text).uncertainty;
    EXPECT_EQ(found.kind, kind) << text;
    EXPECT_EQ(found.digits, digits) << text;
    EXPECT_FALSE(found.given);
  }
}

TEST(Reading, MergesOnAnInferredRoundingAndNamesTheOtherReading) {
  const Result result = solve_text("1.0000 -4.5455 8.2645 -7.5131 3.4151 -0.6209");
  EXPECT_TRUE(is_right(result, {{10.0 / 11}, {5}}, 1e-4));
  EXPECT_EQ(result.uncertainty.description, "coefficients taken as rounded to 4 decimals");
  ASSERT_EQ(result.alternatives.size(), 1U);
  EXPECT_EQ(result.alternatives[0].roots.size(), 5U);
  EXPECT_THAT(result.alternatives[0].note, HasSubstr("--exact"));
}

TEST(Reading, KeepsShortNumbersApartAndNamesTheOtherReading) {
  EXPECT_TRUE(is_right(solve_text("1 -3 2"), {{1, 2}, {1, 1}}, 0));
  const Result result = solve_text("1 -2.1 1.1");
  EXPECT_TRUE(is_right(result, {{1, 1.1}, {1, 1}}, 1e-15));
  ASSERT_EQ(result.alternatives.size(), 1U);
  EXPECT_THAT(multiplicities(result.alternatives[0].roots), ElementsAre(2));
  EXPECT_THAT(result.alternatives[0].note, HasSubstr("--digits 2"));
}

TEST(Reading, TrustsDigitsWhoseExactRootsAreNoAccident) {
  EXPECT_TRUE(is_right(solve_text("1 -2.000001 1.000001"), {{1, 1.000001}, {1, 1}}));
  EXPECT_TRUE(is_right(solve_text("1 -4.002 6.006001 -4.006002 1.002001"), {{1, 1.001}, {2, 2}}));
  // A rounded symmetric filter keeps an exact double root at -1 by its symmetry alone.
  EXPECT_TRUE(is_right(solve_text("0.0048 0.0193 0.0290 0.0193 0.0048"), {{-1}, {4}}));
}

TEST(Reading, TakesNoAccidentOfARoundedSquareForDesign) {
  // As typed, the roots are 0.324 and 0.325, and 1.23 +- 0.01i.
  for (const auto& [text, root] : {std::pair("1 -0.649 0.1053", 0.3245), {"1 -2.46 1.513", 1.23}}) {
    const Result result = solve_text(text);
    EXPECT_TRUE(known::has_roots(result.roots, {{root}, {2}}));
    EXPECT_THAT(result.message, HasSubstr("may be distinct roots"));
    EXPECT_EQ(result.alternatives.size(), 1U);
  }
}

TEST(Reading, TakesNoChanceSumOfZeroForDesign) {
  // A squared notch at 50 Hz of 8000. As printed, 1 is exactly a double root.
  const Result result = solve_text("1.0000 -3.9969 5.9938 -3.9969 1.0000");
  EXPECT_EQ(result.status, Status::uncertain);
  EXPECT_EQ(result.uncertainty.kind, Kind::decimals);
}

TEST(Reading, IsSureOfAStructureThatIsThereExactly) {
  EXPECT_TRUE(is_right(solve_text("1.000 -2.200 1.210"), {{1.1}, {2}}));
  EXPECT_TRUE(is_right(solve_text("1.0000 -2.0000 1.0000"), {{1}, {2}}));
}

TEST(Reading, KnowsNumpysEightDecimals) {
  const double s = std::numbers::sqrt2 / 2;
  EXPECT_TRUE(is_right(solve_text("[1. 2.82842712 4. 2.82842712 1.]"), {{{-s, s}, {-s, -s}}, {2, 2}}));
  EXPECT_EQ(solve_text("[1. -1.16191748 0.69594276 -0.1377613 ]").uncertainty.description,
            "coefficients taken as rounded to 8 decimals");
}

TEST(Reading, NamesNoReadingThatNoRoundingExplains) {
  EXPECT_THAT(solve_text("1 -4.5 6 -2.5").alternatives, testing::IsEmpty());
}

TEST(Reading, KnowsFloatsInEitherSpelling) {
  const Result shortest =
      solve_text("1.0 -9.585336 38.810097 -86.09996 113.450294 -89.8524 41.13615 -9.781751 0.92292047");
  EXPECT_EQ(shortest.status, Status::ok);
  EXPECT_THAT(multiplicities(shortest.roots), ElementsAre(2, 2, 4));
  const Structure s{{0.3, -1.7, 1.1}, {3, 2, 4}};
  std::vector<double> widened;
  for (const Complex c : known::coefficients(s)) widened.push_back(static_cast<float>(c.real()));
  EXPECT_TRUE(is_right(solve(widened), s, 1e-6));
}

TEST(Reading, IsTheSameForDoublesAsForTheirText) {
  EXPECT_TRUE(is_right(solve(std::vector{1.0, -27.27273, 247.9339, -751.3148}), {{100.0 / 11}, {3}}, 1e-6));
  EXPECT_TRUE(is_right(solve(std::vector{1.0, -0.2, 0.01}, {.exact = true}), {{0.1}, {2}}));
}

TEST(Reading, YieldsToTheOptions) {
  for (const Options& options :
       {Options{.digits = 2}, Options{.tolerance = 0.01}, Options{.uncertainties = {0, 0, 0, 0.01}}}) {
    const Result result = solve_text("0 1 -2.1 1.1", options);
    EXPECT_TRUE(is_right(result, {{1.05}, {2}}));
    EXPECT_TRUE(result.uncertainty.given);
  }
  EXPECT_EQ(solve_text("1 -27.27273 247.9339 -751.3148", {.exact = true}).roots.size(), 3U);
}

TEST(Reading, LearnsTheErrorsOfAComputationFromATellingFit) {
  const Structure s{{0.7, -1.3, {0.1, 0.9}}, {6, 5, 7}};
  std::vector<Complex> c = known::coefficients(s);
  for (int j = 0; j < count(c); ++j) c[j] *= 1 + 1e-11 * patternless(j);
  const Result result = solve(c);
  EXPECT_TRUE(is_right(result, s, 1e-10));
  EXPECT_NEAR(std::log10(result.uncertainty.relative), -11, 0.5);
}

TEST(Honesty, NamesTheRivalsWhenTheDataCannotDecide) {
  const Result result = solve(known::coefficients({{0.99999, 1, -0.5}, {20, 20, 5}}));
  EXPECT_EQ(result.status, Status::uncertain);
  EXPECT_THAT(result.message, HasSubstr("fits too"));
  ASSERT_FALSE(result.alternatives.empty());
  EXPECT_EQ(result.alternatives[0].roots.size(), 3U);
}

TEST(Honesty, NamesARootThatMayBeCloseTwinsAndGivesThem) {
  const Result result = solve(known::coefficients({{0.7, 0.7000001, -1.3, {0.2, 1}}, {1, 1, 6, 5}}));
  EXPECT_EQ(result.status, Status::uncertain);
  EXPECT_THAT(result.message, HasSubstr("multiplicity 2 near 0.7"));
  ASSERT_FALSE(result.alternatives.empty());
  EXPECT_THAT(multiplicities(result.alternatives[0].roots), ElementsAre(6, 5, 1, 1));
}

TEST(Honesty, DoubtsShortNumbersThatWouldHaveManyMultipleRootsIfRounded) {
  const Result result = solve_text("1 -5.2 10.1 -8.79 2.86");
  EXPECT_EQ(result.status, Status::uncertain);
  EXPECT_THAT(result.message, HasSubstr("--digits 3"));
  EXPECT_TRUE(known::has_roots(result.alternatives.at(0).roots, {{1.3}, {4}}));
}

TEST(Honesty, DoubtsARingThatIsOneRootAtSomeMoreNoise) {
  const Structure s{{-0.23, 2, 1.7, -1.8}, {4, 3, 2, 1}};
  // Errors of 1e-14 in the constant term of the 4-fold root's factor alone.
  Structure ring{{2, 1.7, -1.8}, {3, 2, 1, 1, 1, 1, 1}};
  for (const Complex turn : {Complex(1), Complex(-1), Complex(0, 1), Complex(0, -1)})
    ring.roots.push_back(-0.23 + 3e-4 * turn);
  const Result result = solve(known::coefficients(ring));
  EXPECT_EQ(result.status, Status::uncertain);
  EXPECT_EQ(result.alternatives.at(0).roots.size(), s.roots.size());
}

TEST(Honesty, DoubtsIllConditionedSimpleRoots) {
  Structure s;
  for (int root = 1; root <= 25; ++root) s.roots.emplace_back(root);
  s.multiplicities.assign(25, 1);
  EXPECT_EQ(solve(known::coefficients(s)).status, Status::uncertain);
}

TEST(Honesty, DoubtsZerosThatAreOnlyRoundedAway) {
  EXPECT_THAT(solve_text("1.0000 -0.5000 0.1000 -0.0100 0.0005 -0.0000").message,
              HasSubstr("last coefficient"));
  EXPECT_THAT(solve_text("0.0000 0.0003 0.0412 1.5585").message, HasSubstr("degree may be higher"));
}

TEST(Honesty, DoubtsTinyRootsThatMayBeRoundOff) {
  const Result twice =
      solve_text("1.0 -3.0000000000000013 2.000000000000001 1.6578433191246207e-15 -1.6564904323840498e-16");
  EXPECT_THAT(twice.message, HasSubstr("last 2 coefficients"));
  EXPECT_TRUE(known::has_roots(twice.roots, {{0, 1, 2}, {2, 1, 1}}));
  EXPECT_GT(twice.backward_error, 1.6e-15);
  EXPECT_EQ(twice.alternatives.at(0).roots.size(), 4U);

  const Result once = solve_text("1.0 -3.0000000000000004 2.0000000000000004 1.6578433191246207e-15");
  EXPECT_EQ(once.status, Status::ok);
  EXPECT_GT(once.roots.at(0).error_bound, std::abs(once.roots.at(0).value));
}

TEST(Honesty, TrustsTinyRootsThatAreMultipleOrWereChosen) {
  const Structure s{{1.234567e-17, 0.7}, {2, 1}};
  EXPECT_TRUE(is_right(solve(known::coefficients(s)), s, 1e-14));
  EXPECT_LT(solve_text("1 -1.5 1e-20").roots.at(0).error_bound, 1e-30);
}

TEST(Honesty, DoubtsEvenlySpacedPolesThatFitAsTwoDoubleOnes) {
  // exp(-0.01 k) for k = 1 ... 4. Splitting both double roots at once hardly changes the coefficients.
  EXPECT_EQ(solve_text("[1. -3.90148348 5.70785218 -3.71120589 0.90483742]").status, Status::uncertain);
}

TEST(Honesty, PrefersAStructureThatFitsToOneThatNearlyDoes) {
  const Result result = solve_text("1.0000 -3.9969 5.9938 -3.9969 1.0000", {.digits = 5});
  EXPECT_LT(result.backward_error, 1e-4);
}

TEST(Honesty, DoubtsIntegersThatWereDoubles) {
  const Result result =
      solve(known::printed_as("%.0f", known::coefficients({{1, 2, 3, 4}, {20, 15, 10, 5}})));
  EXPECT_EQ(result.status, Status::uncertain);
  ASSERT_FALSE(result.alternatives.empty());
  EXPECT_THAT(multiplicities(result.alternatives.back().roots), ElementsAre(20, 15, 10, 5));
}

}  // namespace
}  // namespace multroot
