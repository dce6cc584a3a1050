#include <gmock/gmock.h>

#include "exact/rational_roots.hpp"
#include "support/known.hpp"

namespace multroot {
namespace {

using known::exactly;
using known::fraction;
using known::has_digits;
using known::RationalRoots;
using known::rounded_to;
using known::ten_to;
using testing::ElementsAre;
using testing::HasSubstr;

Options to_digits(int precision) {
  Options options;
  options.precision = precision;
  return options;
}

testing::AssertionResult gives_sixty_digits(const RationalRoots& roots) {
  return has_digits(solve(exactly(roots), to_digits(60)), roots, 60);
}

RationalRoots in_a_row(int size) {
  RationalRoots roots;
  for (int k = 1; k <= size; ++k) roots.push_back({k + fraction(1, 3)});
  return roots;
}

/// Clusters within clusters on random scales; real, in conjugate pairs, or anywhere.
RationalRoots random_clusters(known::Random& random, int kind) {
  RationalRoots roots;
  for (int cluster = random.integer(1, 3); cluster > 0; --cluster) {
    int scale = 80 * (cluster - 2) + random.integer(-30, 30);
    known::RationalRoot z;
    for (int member = random.integer(1, 4); member > 0; --member, scale -= random.integer(0, 25)) {
      z.re += ten_to(scale) * fraction(random.integer(1, 99), 7);
      if (kind > 0) z.im += ten_to(scale) * fraction(random.integer(0, 3), 11);
      z.multiplicity = random.integer(1, 3);
      roots.push_back(z);
      if (kind == 1 && z.im != 0) roots.push_back({z.re, -z.im, z.multiplicity});
    }
  }
  return roots;
}

TEST(ExactInput, GivesSixtyDigitsOfAHundredRootsInARow) { EXPECT_TRUE(gives_sixty_digits(in_a_row(100))); }

TEST(ExactInput, GivesSixtyDigitsOfSixRootsThatShareForty) {
  RationalRoots roots{{-2}};
  for (int k = 0; k < 6; ++k) roots.push_back({fraction(1, 3) + ten_to(-40) * k / 7});
  EXPECT_TRUE(gives_sixty_digits(roots));
}

TEST(ExactInput, ClosesInOnADeepClusterInFewRounds) {
  RationalRoots roots{{-2}};
  for (int k = 0; k < 10; ++k) roots.push_back({fraction(1, 3) + ten_to(-500) * k});
  Options options;
  int lines = 0;
  options.trace = [&](std::string_view) { ++lines; };
  const Result result = solve(exactly(roots), options);
  EXPECT_EQ(result.status, Status::ok);
  EXPECT_LT(lines, 60);  // At 40 bits a round it would take 400.
}

TEST(ExactInput, GivesSixtyDigitsOfNestedClustersOfMixedMultiplicity) {
  const Rational c = fraction(5, 7);
  EXPECT_TRUE(gives_sixty_digits({{c, 0, 3},
                                  {c + ten_to(-50), 0, 1},
                                  {c - ten_to(-50), 0, 2},
                                  {c + ten_to(-30), 0, 3},
                                  {c, ten_to(-20), 2},
                                  {c, -ten_to(-20), 2},
                                  {c + ten_to(-10), 0, 4},
                                  {0, 0, 2}}));
}

TEST(ExactInput, GivesSixtyDigitsOfRootsBeyondADouble) {
  const RationalRoots roots{{ten_to(500)}, {ten_to(-450)}, {fraction(2, 3)}};
  EXPECT_TRUE(gives_sixty_digits(roots));
  const Result result = solve(exactly(roots), to_digits(5));
  EXPECT_TRUE(std::isnan(result.roots[0].value.real()));
  EXPECT_EQ(result.roots[0].decimal->re, "1.0000e-450");
  EXPECT_EQ(result.roots[1].decimal->re, "0.66667");

  const Result refused = solve(exactly(roots));
  EXPECT_EQ(refused.status, Status::error);
  EXPECT_THAT(refused.message, HasSubstr("ask for a precision"));
}

TEST(ExactInput, GivesTheDigitsOfRandomClusters) {
  known::Random random(1);
  for (int trial = 0; trial < 45; ++trial) {
    const RationalRoots roots = random_clusters(random, trial % 3);
    const int digits = random.integer(1, 150);
    EXPECT_TRUE(has_digits(solve(exactly(roots), to_digits(digits)), roots, digits)) << "trial " << trial;
  }
}

TEST(ExactInput, GivesTheDigitsOfPolynomialsInAPowerOfX) {
  const Rational a = fraction(3, 7);
  EXPECT_TRUE(gives_sixty_digits({{a}, {-a}, {0, a}, {0, -a}, {2, 2}, {2, -2}, {-2, 2}, {-2, -2}}));
  EXPECT_TRUE(gives_sixty_digits({{a, 1, 2}, {-a, -1, 2}, {5}, {-5}}));
  EXPECT_TRUE(
      gives_sixty_digits({{a, 1}, {-a, -1}, {a, -1}, {-a, 1}, {a, 1 + ten_to(-30)}, {-a, -1 - ten_to(-30)}}));
}

TEST(ExactInput, GivesTheNearestDoublesWithNoPrecision) {
  const Result result = solve(exactly(in_a_row(60)));
  ASSERT_EQ(result.status, Status::ok);
  ASSERT_EQ(count(result.roots), 60);
  for (int k = 1; k <= 60; ++k) {
    const Root& root = result.roots[k - 1];
    EXPECT_EQ(root.value, Complex((3 * k + 1) / 3.0));
    EXPECT_GE(Rational(root.enclosure), abs(Rational(root.value.real()) - k - fraction(1, 3)));
    EXPECT_LE(root.enclosure, 2.01 * kUnitRoundoff * root.value.real());
    EXPECT_FALSE(root.decimal);
  }
}

TEST(ExactInput, AddsLongDigitsWhereDoublesCannotTellRootsApart) {
  const RationalRoots roots{{1}, {1 + ten_to(-300), 0, 2}};
  EXPECT_TRUE(has_digits(solve(exactly(roots)), roots, 301));
}

TEST(ExactInput, DoesNotTakeRootsForEqualThatOnePrimeDoes) {
  const Result result = solve(read_polynomial("1 -4294967199 4294967198"));
  EXPECT_TRUE(known::is_right(result, {{1, 4294967198}, {1, 1}}, 0));
}

TEST(ExactInput, ProvesWhichRootsOfAComplexPolynomialAreReal) {
  const Result result = solve(exactly({{fraction(1, 3)}, {2, ten_to(-100)}, {3, 1}}));
  ASSERT_EQ(count(result.roots), 3);
  EXPECT_EQ(result.roots[0].value.imag(), 0);
  EXPECT_EQ(result.roots[1].value.imag(), 1e-100);
}

TEST(ExactInput, GivesTheSameAnswerOnSeveralThreads) {
  Options options = to_digits(30);
  const Result alone = solve(exactly(in_a_row(120)), options);
  options.threads = 3;
  const Result shared = solve(exactly(in_a_row(120)), options);
  for (int i = 0; i < 120; ++i) EXPECT_EQ(alone.roots[i].error_bound, shared.roots[i].error_bound);
}

TEST(ExactInput, GivesTrueEnclosuresWhenTheTimeIsUp) {
  Options options;
  options.time_limit = 1e-9;
  const Result result = solve(exactly(in_a_row(80)), options);
  EXPECT_EQ(result.status, Status::uncertain);
  EXPECT_THAT(result.message, HasSubstr("time limit"));
  ASSERT_EQ(count(result.roots), 80);
  for (const Root& root : result.roots) {
    EXPECT_TRUE(std::isfinite(root.enclosure));
    EXPECT_GE(root.enclosure, std::max(std::abs(root.value - 1.0), std::abs(root.value - 81.0)));
  }
}

TEST(ExactInput, IsUncertainIfTheTimeIsUpBeforeTheMultiplicitiesAreKnown) {
  Options options;
  options.time_limit = 1e-9;
  const Result result = solve(exactly({{ten_to(200) + 1, 0, 3}, {ten_to(200) * 2}}), options);
  EXPECT_EQ(result.status, Status::uncertain);
  EXPECT_THAT(result.message, HasSubstr("time limit"));
}

TEST(ExactInput, ReportsProgressAndCanBeCancelledThere) {
  struct Cancelled {};
  Options options = to_digits(10'000);
  options.progress = [](std::string_view, double) { throw Cancelled(); };
  EXPECT_THROW((void)solve(exactly(in_a_row(400)), options), Cancelled);
}

TEST(ExactInput, TakesArithmeticOnDecimalsAtItsWordButNotRoots) {
  Options options = to_digits(80);
  options.exact = true;
  const Polynomial product = read_polynomial("(x - 1)^2 (x - 1.00000000000000000001) + 0");
  EXPECT_TRUE(has_digits(solve(product, options), {{1, 0, 2}, {1 + ten_to(-20)}}, 80));
  EXPECT_THAT(solve(read_polynomial("x^2 - sqrt(2)"), options).message, HasSubstr("of the 80 digits"));
}

TEST(Precision, IsRefusedPastItsLimits) {
  EXPECT_THROW((void)solve(read_polynomial("1 2"), to_digits(0)), InputError);
  EXPECT_THROW((void)solve(read_polynomial("1 2"), to_digits(100'001)), InputError);
  EXPECT_THROW((void)solve(read_polynomial("x^1000 + x + 1"), to_digits(10'001)), InputError);
  EXPECT_THROW((void)solve(read_polynomial("x^9000 + x + 1" + std::string(90'000, '0')), to_digits(20)),
               InputError);
}

TEST(LongDecimals, GiveAboutAsManyDigitsOfMultipleRoots) {
  const RationalRoots roots{
      {fraction(1, 3), 0, 5}, {fraction(-9, 7), 1, 3}, {fraction(-9, 7), -1, 3}, {fraction(20, 11)}};
  const Result result = solve(rounded_to(60, roots), to_digits(80));
  EXPECT_TRUE(has_digits(result, roots, 57));
  EXPECT_THAT(result.message, HasSubstr("of the 80 digits"));
  EXPECT_EQ(solve(rounded_to(60, roots), to_digits(50)).message, "");
}

TEST(LongDecimals, GiveAboutAsManyDigitsOfSimpleRoots) {
  for (const int digits : {24, 50, 400}) {
    const Result result = solve(rounded_to(digits, in_a_row(4)), to_digits(digits));
    EXPECT_TRUE(has_digits(result, in_a_row(4), digits - 8)) << digits;
    Options stated = to_digits(digits);
    stated.digits = digits;
    EXPECT_TRUE(has_digits(solve(rounded_to(digits, in_a_row(4)), stated), in_a_row(4), digits - 4))
        << digits;
  }
}

TEST(LongDecimals, PartRootsThatThirtyDigitsWouldMerge) {
  const RationalRoots roots{{fraction(1, 3)}, {fraction(1, 3) + ten_to(-20)}, {fraction(-9, 7)}};
  Options options = to_digits(45);
  options.digits = 70;
  EXPECT_TRUE(has_digits(solve(rounded_to(70, roots), options), roots, 45));

  // The same list could be a double root, computed to 40 digits and printed with 70.
  const Result result = solve(rounded_to(70, roots));
  EXPECT_EQ(result.status, Status::uncertain);
  EXPECT_THAT(known::multiplicities(result.roots), ElementsAre(1, 1, 1));
  ASSERT_EQ(result.alternatives.size(), 1U);
  EXPECT_THAT(result.alternatives[0].note, HasSubstr("state the number of digits as 39"));
  options.digits = 39;
  EXPECT_THAT(known::multiplicities(solve(rounded_to(70, roots), options).roots), ElementsAre(1, 2));
}

TEST(LongDecimals, AreNotSureOfAClusterThatHidesAMultipleRoot) {
  const RationalRoots roots{{fraction(1, 3), 0, 2}, {fraction(1, 3) + ten_to(-20)}, {fraction(-9, 7)}};
  Options options;
  options.digits = 90;
  EXPECT_EQ(solve(rounded_to(90, roots), options).status, Status::uncertain);
}

TEST(ShortDecimals, GiveRootsBeyondADouble) {
  const RationalRoots roots{{ten_to(500) / 3}, {ten_to(-450) / 7}};
  EXPECT_TRUE(has_digits(solve(rounded_to(10, roots), to_digits(30)), roots, 8));
}

TEST(ShortDecimals, GiveTheDigitsThatTheySupportAndSaySo) {
  const RationalRoots roots{{fraction(1, 3), 0, 3}, {fraction(-9, 7), 0, 2}};
  const Result result = solve(rounded_to(10, roots), to_digits(30));
  EXPECT_TRUE(has_digits(result, roots, 8));
  EXPECT_THAT(result.message, HasSubstr("of the 30 digits"));
  EXPECT_LT(result.roots[0].decimal->re.size(), 15U);
}

}  // namespace
}  // namespace multroot
