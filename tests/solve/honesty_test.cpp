// What the digits support: the answer, its status and its words, on the kinds of text that people paste.
#include <gmock/gmock.h>

#include "support/known.hpp"

namespace multroot {
namespace {

using known::has_roots;
using known::is_right;
using known::multiplicities;
using known::solve_text;
using testing::Each;
using testing::ElementsAre;
using testing::HasSubstr;
using Kind = Uncertainty::Kind;

/// Whether each of the points lies in some root's enclosure.
bool encloses(const Result& result, const std::vector<Complex>& points) {
  return std::ranges::all_of(points, [&](Complex z) {
    return std::ranges::any_of(result.roots,
                               [&](const Root& root) { return std::abs(root.value - z) <= root.enclosure; });
  });
}

TEST(Reading, NamesTheFormatOnWhichTheBoundsRest) {
  const std::vector<std::pair<const char*, const char*>> cases{
      {"1 -7 1/3", "exact"},
      {"1 -2.1 0.3", "doubles"},
      {"1 2.35 1.27", "doubles"},
      {"180.42578125 0 -427.32421875 0 13.53515625", "doubles"},
      {"1.0 -2.863136053085327 2.049386978149414", "single-precision floats"},
      {"1 1.414 1", "rounded to 4 digits"},
      {"1 312.5 23437.5 244141", "rounded to 6 digits"},
      {"0.0001 0.0027 0.0347 0.2524 1.0327 1.8777", "rounded to 4 decimals"},
      {"[1. -1.16191748 0.69594276 -0.1377613 ]", "rounded to 8 decimals"}};
  for (const auto& [text, format] : cases) {
    EXPECT_EQ(solve_text(text).uncertainty.description, std::string("coefficients taken as ") + format)
        << text;
  }
}

TEST(Reading, MergesOnAnInferredRounding) {
  EXPECT_TRUE(is_right(solve_text("1.0000 -4.5455 8.2645 -7.5131 3.4151 -0.6209"), {{10.0 / 11}, {5}}, 1e-4));
  const double s = std::numbers::sqrt2 / 2;
  EXPECT_TRUE(is_right(solve_text("[1. 2.82842712 4. 2.82842712 1.]"), {{{-s, s}, {-s, -s}}, {2, 2}}));
}

TEST(Reading, KeepsShortNumbersApart) {
  EXPECT_TRUE(is_right(solve_text("1 -3 2"), {{1, 2}, {1, 1}}, 0));
  EXPECT_TRUE(is_right(solve_text("1 -2.1 1.1"), {{1, 1.1}, {1, 1}}, 1e-15));
  EXPECT_THAT(solve_text("1 -4.5 6 -2.5").alternatives, testing::IsEmpty());
}

// The breakaway point of a root locus: s (s + 3) (s + 5.5) + K, with K printed to six digits.
TEST(Reading, SeesOneRoundedNumberAmongChosenOnes) {
  const double double_root = (-8.5 + std::sqrt(8.5 * 8.5 - 3 * 16.5)) / 3;
  EXPECT_TRUE(is_right(solve_text("1 8.5 16.5 9.29708"), {{double_root, -8.5 - 2 * double_root}, {2, 1}}));
}

TEST(Reading, TakesPaddedZerosAsARounding) {
  EXPECT_TRUE(is_right(solve_text("1.0000 -3.0000 2.2500"), {{1.50001}, {2}}));
  EXPECT_TRUE(is_right(solve_text("1.000 -2.200 1.210"), {{1.1}, {2}}));
  EXPECT_GT(solve_text("0.0000 1.0000 0.0000").roots.at(0).error_bound, 5e-5);
}

TEST(Reading, KnowsTheZerosOfRoundedFilters) {
  EXPECT_TRUE(is_right(solve_text("0.0048 0.0193 0.0290 0.0193 0.0048"), {{-1}, {4}}));
  EXPECT_TRUE(is_right(solve_text("-0.1294 0.2241 0.8365 0.4830"), {{-1, 2 + std::numbers::sqrt3}, {2, 1}}));
}

TEST(Reading, PrefersTheStructureThatShortRootsGiveExactly) {
  EXPECT_TRUE(has_roots(solve_text("1 -4.002 6.006001 -4.006002 1.002001").roots, {{1, 1.001}, {2, 2}}));
  EXPECT_TRUE(is_right(solve_text("1 6.3 13.23 9.261"), {{-2.1}, {3}}));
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
    EXPECT_TRUE(has_roots(result.roots, {{1.05}, {2}}));
    EXPECT_TRUE(encloses(result, {1, 1.1}));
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
  EXPECT_THAT(result.uncertainty.relative, testing::AllOf(testing::Gt(1e-11), testing::Lt(1e-10)));
}

// Multiplied out root by root, as numpy.poly does it, the errors scatter the first root alone.
TEST(Reading, KnowsTheErrorsOfMultiplyingOutInOrder) {
  const Structure s{{-0.2, 0.39, 0.4}, {16, 16, 16}};
  std::vector<double> c{1};
  for (const Complex z : s.roots) {
    for (int factor = 0; factor < 16; ++factor) {
      c.push_back(0);
      for (int j = count(c) - 1; j > 0; --j) c[j] -= z.real() * c[j - 1];
    }
  }
  EXPECT_TRUE(is_right(solve(c), s));
}

TEST(Reading, TakesLongIntegersThatWereDoublesAsDoubles) {
  const Structure s{{1, 2, 3, 4}, {20, 15, 10, 5}};
  const Result result = solve(known::printed_as("%.0f", known::coefficients(s)));
  EXPECT_TRUE(is_right(result, s));
  EXPECT_EQ(result.uncertainty.kind, Kind::double_precision);
}

TEST(RoundOff, AtTheEndIsAMultipleRootAtZero) {
  const Result twice =
      solve_text("1.0 -3.0000000000000013 2.000000000000001 1.6578433191246207e-15 -1.6564904323840498e-16");
  EXPECT_TRUE(is_right(twice, {{0, 1, 2}, {2, 1, 1}}));
  EXPECT_GT(twice.backward_error, 1.6e-15);
  EXPECT_TRUE(encloses(twice, {9.1e-9, -9.1e-9})) << "the roots of the numbers as written";
}

// numpy.poly of a graph's matrix, and of a deadbeat controller's.
TEST(RoundOff, IsSeenAfterRoundCoefficientsAndAfterALoneLeadingOne) {
  EXPECT_TRUE(is_right(solve_text("1.0 0.0 -1.5 0.5000000000000001 0.5624999999999998 -0.37499999999999983 "
                                  "0.06249999999999997 3.5110839152670815e-19 0.0"),
                       {{-1, 0, 0.5}, {2, 2, 4}}));
  for (const char* text : {"1 -8.41842e-16 -1.68977e-16 5.51299e-17",
                           "1.0 -3.4612343921558937e-16 9.236152864775334e-18 -5.271114029155113e-16"}) {
    const Result result = solve_text(text);
    EXPECT_TRUE(is_right(result, {{0}, {3}})) << text;
    EXPECT_GT(result.roots.at(0).enclosure, 3e-6) << "the roots of the numbers as written";
  }
  EXPECT_EQ(solve_text("1 0 0 -1.23457e-16").roots.size(), 3U);
  EXPECT_EQ(solve_text("1 -3.21873e-19 2.14159e-38").roots.size(), 2U);
}

TEST(RoundOff, GivesOneTinyRootABoundThatReachesZero) {
  for (const char* text :
       {"1.0 -3.0000000000000004 2.0000000000000004 1.6578433191246207e-15", "1 -6 9 3.997e-15"}) {
    const Result result = solve_text(text);
    EXPECT_EQ(result.status, Status::ok) << text;
    EXPECT_GT(result.roots.at(0).error_bound, std::abs(result.roots.at(0).value)) << text;
  }
}

// scipy.signal.firwin(11, 0.2)
TEST(RoundOff, InTheEndTapsOfAFilterLeavesTheOtherRootsAlone) {
  const Result result = solve_text(
      "7.391423150963729e-19 0.009304283145018147 0.04757776613441745 0.12236354636114467 "
      "0.20224655842984032 "
      "0.23701569185915894 0.20224655842984032 0.12236354636114467 0.04757776613441745 0.009304283145018147 "
      "7.391423150963729e-19");
  EXPECT_EQ(result.status, Status::ok);
  EXPECT_THAT(multiplicities(result.roots), Each(1));
  EXPECT_GT(result.roots.front().error_bound, std::abs(result.roots.front().value));
  EXPECT_LT(result.roots.at(1).error_bound, 1e-10);
}

TEST(RoundOff, IsNotSeenInTinyRootsThatAreMultipleOrWereChosen) {
  const Structure s{{1.234567e-17, 0.7}, {2, 1}};
  EXPECT_TRUE(is_right(solve(known::coefficients(s)), s, 1e-14));
  EXPECT_LT(solve_text("1 -1.5 1e-20").roots.at(0).error_bound, 1e-30);
}

TEST(Doubt, NamesARootThatMayBeAClusterAndGivesTheSimpleRoots) {
  const Result result = solve_text("1.0000 -1.9956 0.9956");  // a narrow low-pass filter
  EXPECT_EQ(result.status, Status::uncertain);
  EXPECT_THAT(result.message, HasSubstr("multiplicity 2 near 0.9978 may be distinct roots"));
  EXPECT_THAT(result.message, HasSubstr("more digits"));
  EXPECT_TRUE(encloses(result, {{0.997779, 0.002217}}));
  ASSERT_FALSE(result.alternatives.empty());
  EXPECT_THAT(multiplicities(result.alternatives.back().roots), ElementsAre(1, 1));
}

// Rounding leaves the sum of the coefficients on the grid of the last digit, so it is often exactly zero.
TEST(Doubt, IsNotLiftedByARootThatIsExactlyOneByChance) {
  for (const char* text : {"1.0000 -3.9969 5.9938 -3.9969 1.0000", "1 -2.898 2.8 -0.902",
                           "1 -3.604 4.864 -2.914 0.654", "0.0011 0.0032 0.0032 0.0011"}) {
    EXPECT_EQ(solve_text(text).status, Status::uncertain) << text;
  }
}

TEST(Doubt, RemainsWhereOnlyRoundingMakesASquare) {
  for (const char* text : {"1 -0.649 0.1053", "1 -2.46 1.513", "1 -5.2 10.1 -8.79 2.86"}) {
    EXPECT_EQ(solve_text(text).status, Status::uncertain) << text;
  }
}

TEST(Doubt, RemainsWhereHighMultiplicitiesLieTooClose) {
  EXPECT_EQ(solve(known::coefficients({{0.99999, 1, -0.5}, {20, 20, 5}})).status, Status::uncertain);
}

TEST(Doubt, GivesIllConditionedSimpleRootsAsSimple) {
  Structure s{{}, std::vector<int>(12, 1)};
  for (const double angle : {0.04, 0.05, 0.06, 0.09, 0.10, 0.11}) {
    s.roots.insert(s.roots.end(), {std::polar(1.0, angle), std::polar(1.0, -angle)});
  }
  const Result result = solve(known::coefficients(s));
  EXPECT_EQ(result.status, Status::uncertain);
  EXPECT_THAT(multiplicities(result.roots), Each(1));
  EXPECT_TRUE(encloses(result, s.roots));
}

TEST(Doubt, RemainsForWilkinsonsPolynomialInDoubles) {
  Structure s{{}, std::vector<int>(25, 1)};
  for (int root = 1; root <= 25; ++root) s.roots.emplace_back(root);
  EXPECT_EQ(solve(known::coefficients(s)).status, Status::uncertain);
}

TEST(Doubt, RemainsForZerosThatAreOnlyRoundedAway) {
  const Result result = solve_text("1.0000 -0.5000 0.1000 -0.0100 0.0005 -0.0000");
  EXPECT_EQ(result.status, Status::uncertain);
  EXPECT_TRUE(encloses(result, {0.1}));
  EXPECT_THAT(solve_text("0.0000 0.0003 0.0412 1.5585").message, HasSubstr("degree may be higher"));
}

// exp(-0.01 k) for k = 1 ... 4. Splitting both double roots at once hardly changes the coefficients.
TEST(Doubt, RemainsForEvenlySpacedPolesThatFitAsTwoDoubleOnes) {
  EXPECT_EQ(solve_text("[1. -3.90148348 5.70785218 -3.71120589 0.90483742]").status, Status::uncertain);
}

// Each is also a square, rounded in its last digit.
TEST(Doubt, RemainsForShortRootsThatDifferInTheirLastDigit) {
  for (const char* text : {"1 -200.3 10030.02", "1 -1.803 0.812702", "1 -20.03 100.3002"}) {
    const Result result = solve_text(text);
    EXPECT_EQ(result.status, Status::uncertain) << text;
    EXPECT_THAT(multiplicities(result.roots), ElementsAre(1, 1)) << text;
  }
  EXPECT_LT(solve_text("1 -200.2 10020.01").roots.at(0).error_bound, 1e-3);
}

TEST(Doubt, NamesTheErrorsThatAGivenStructureNeeds) {
  const Result result = solve_text("1 -3.001 2.002", {.multiplicities = {2}});
  EXPECT_EQ(result.status, Status::uncertain);
  EXPECT_THAT(result.message, HasSubstr("[2] does not fit"));
}

TEST(Enclosures, HoldTwinsThatNoRuleCanTellFromADoubleRoot) {
  const Structure s{{0.7, 0.7000001, -1.3, {0.2, 1}}, {1, 1, 6, 5}};
  EXPECT_TRUE(encloses(solve(known::coefficients(s)), s.roots));
}

TEST(TimeLimit, EndsTheSearchWithTheBestAnswerSoFar) {
  const Result result = solve(known::coefficients({{1.1, -0.7, 0.3}, {40, 30, 20}}), {.time_limit = 1e-9});
  EXPECT_EQ(result.status, Status::uncertain);
  EXPECT_THAT(result.message, HasSubstr("time limit"));
  EXPECT_FALSE(result.roots.empty());
}

TEST(TimeLimit, LeavesTrueEnclosuresAtAHighDegree) {
  constexpr int kDegree = 2500;
  std::vector<double> p(kDegree + 1, 0.75);  // Its roots are those of unity, but for 1.
  const Result result = solve(p, {.digits = 12, .time_limit = 1e-9});
  EXPECT_EQ(result.status, Status::uncertain);
  for (const Root& root : result.roots) EXPECT_GE(root.enclosure, std::abs(std::abs(root.value) - 1));
  EXPECT_TRUE(encloses(result, {std::polar(1.0, 2 * std::numbers::pi / (kDegree + 1))}));
}

}  // namespace
}  // namespace multroot
