#include <gmock/gmock.h>

#include "poly/arithmetic.hpp"
#include "solve/ordinary_roots.hpp"
#include "support/known.hpp"

namespace multroot {
namespace {

using known::is_right;
using known::solve_text;
using testing::Each;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(Solve, FindsMultiplicitiesFarPastThePapersLimit) {
  const Structure s{{1, 2, 3, 4}, {200, 150, 100, 50}};
  EXPECT_TRUE(is_right(solve(known::coefficients(s)), s, 1e-14));
}

TEST(Solve, TellsCloseTwinsApart) {
  const Structure s{{0.9999, 1, -0.5}, {20, 20, 5}};
  EXPECT_TRUE(is_right(solve(known::coefficients(s)), s, 1e-11));
  const Structure simple{{0.7, 0.700003, -1.3}, {1, 1, 1}};
  EXPECT_TRUE(is_right(solve(known::coefficients(simple)), simple, 1e-9));
}

TEST(Solve, FindsAMultipleRootAmongManySimpleOnes) {
  std::vector<double> c(123);  // (x^120 - 2) (x - 0.3)^2
  c[0] = 1;
  c[1] = -0.6;
  c[2] = 0.09;
  for (int j = 0; j < 3; ++j) c[120 + j] = -2 * c[j];
  const Result result = solve(c);
  EXPECT_EQ(result.status, Status::ok);
  ASSERT_EQ(result.roots.size(), 121U);
  EXPECT_NEAR(std::ranges::max(result.roots, {}, &Root::multiplicity).value.real(), 0.3, 1e-15);
}

TEST(Solve, TakesApartMultipleRootsWhoseRingsRunTogether) {
  Structure s{{{0.5, 0.2}, {0.52, 0.2}}, {7, 5}};
  for (int j = 0; j < 240;
       ++j) {  // A golden-ratio stride spreads the factors, which keeps the product's digits.
    s.roots.push_back(std::polar(1.01, 2 * std::numbers::pi * (j * 149 % 240 + 0.3 * patternless(j)) / 240));
    s.multiplicities.push_back(1);
  }
  EXPECT_TRUE(is_right(solve(known::coefficients(s)), s, 1e-9));
}

TEST(Solve, FindsTheExactlyMultipleZerosOfALongCicFilter) {
  const std::vector<double> comb(256, 1);
  std::vector<double> c{1};
  for (int stage = 0; stage < 5; ++stage) c = convolve<double>(c, comb);
  const Result result = solve(c);
  EXPECT_EQ(result.status, Status::ok);
  EXPECT_THAT(known::multiplicities(result.roots), Each(5));
}

TEST(Solve, FindsStartsForGivenMultiplicitiesAmongCrowdedPoles) {
  Structure s{{}, std::vector<int>(6, 2)};  // three notches, twice
  for (const int harmonic : {-3, -2, -1, 1, 2, 3})
    s.roots.push_back(std::polar(0.98, harmonic * std::numbers::pi / 80));
  EXPECT_TRUE(
      known::has_roots(solve(known::coefficients(s), {.multiplicities = s.multiplicities}).roots, s, 1e-6));
}

TEST(Solve, FindsEqualSectionsInSeriesWhoseRingsRunTogether) {
  Structure s{{}, std::vector<int>(6, 2)};
  for (const int harmonic : {-3, -2, -1, 1, 2, 3}) s.roots.push_back(std::polar(0.985, harmonic * 0.037));
  EXPECT_TRUE(is_right(solve(known::coefficients(s)), s, 1e-5));
}

TEST(Solve, HandlesZerosAtBothEndsAndLowDegrees) {
  EXPECT_TRUE(is_right(solve_text("0 0 2 6 6 2 0 0"), {{-1, 0}, {3, 2}}, 0));
  EXPECT_TRUE(is_right(solve_text("4 0 0 0"), {{0}, {3}}, 0));
  EXPECT_TRUE(is_right(solve_text("2 -1"), {{0.5}, {1}}, 0));
  EXPECT_TRUE(is_right(solve_text("5"), {}));
}

TEST(Solve, GivesRealPolynomialsExactlySymmetricSortedRoots) {
  const std::vector<Root> roots = solve(known::coefficients({{{0, 0.7}, {0, -0.7}, -1.3}, {3, 3, 2}})).roots;
  ASSERT_THAT(known::multiplicities(roots), ElementsAre(2, 3, 3));
  EXPECT_EQ(roots[0].value.imag(), 0);
  EXPECT_FALSE(std::signbit(roots[0].value.imag()));
  EXPECT_LT(roots[1].value.imag(), 0);
  EXPECT_EQ(roots[1].value, std::conj(roots[2].value));
}

TEST(Solve, UsesEveryDigitOfExactInput) {
  std::vector<__int128_t> c{1};  // Wilkinson's polynomial
  Structure truth;
  for (int root = 1; root <= 20; ++root) {
    c.push_back(0);
    for (int j = root; j > 0; --j) c[j] += root * c[j - 1];
    truth.roots.emplace_back(-root);
    truth.multiplicities.push_back(1);
  }
  std::string text;
  for (const __int128_t value : c) text += std::to_string(static_cast<unsigned long long>(value)) + " ";
  EXPECT_TRUE(is_right(solve(read_polynomial(text)), truth, 1e-15));
  EXPECT_TRUE(is_right(solve_text("1 -2000000001 1000000001000000000"), {{1e9, 1e9 + 1}, {1, 1}}, 0));
  EXPECT_TRUE(is_right(solve_text("1 -1 1/3 -1/27"), {{1.0 / 3}, {3}}, 1e-16));
}

TEST(Solve, NeverMergesExactRootsThatADoubleCannotTellApart) {
  // Mignotte's x^20 - 2 (100 x - 1)^2 has two roots 1e-22 apart.
  const Result result = solve_text("x^20 - 20000x^2 + 400x - 2");
  EXPECT_EQ(result.roots.size(), 20U);
  EXPECT_EQ(result.status, Status::ok);
}

TEST(Solve, TakesAnyExponent) {
  EXPECT_TRUE(is_right(solve_text("1 -3e200 3e400 -1e600"), {{1e200}, {3}}, 1e-15));
  EXPECT_TRUE(is_right(solve_text("1e-900 -2e-700 1e-500 -2e-700 1e-900"), {{1e200, 1e-200}, {2, 2}}, 1e-15));
  const Result beyond = solve_text("1 -1e400");
  EXPECT_EQ(beyond.status, Status::error);
  EXPECT_THAT(beyond.message, HasSubstr("range of a double"));
}

TEST(Solve, FindsStartsForGivenMultiplicities) {
  const Structure s{{10.0 / 11, 20.0 / 11, 30.0 / 11}, {5, 5, 5}};
  const Result result =
      solve(known::printed_as("%.4g", known::coefficients(s)), {.multiplicities = {5, 5, 5}});
  EXPECT_TRUE(is_right(result, s, 1e-2));
  EXPECT_TRUE(is_right(solve_text("1 -2 1 0 0", {.multiplicities = {2, 2}}), {{1, 0}, {2, 2}}));
  EXPECT_EQ(solve_text("1 -2 1 0 0", {.multiplicities = {3, 1}}).status, Status::error);
}

TEST(PaperMethod, SolvesThePapersExamples) {
  const Options paper{.method = Method::paper};
  EXPECT_TRUE(
      is_right(solve(known::example("four-roots.txt"), paper), {{1, 2, 3, 4}, {20, 15, 10, 5}}, 1e-13));
  const Result large = solve(known::example("degree-640.txt"), paper);
  EXPECT_EQ(large.status, Status::ok);
  EXPECT_THAT(known::multiplicities(large.roots), Each(32));
  EXPECT_THAT(gcd_root(read_polynomial("1 -3 3 -1 0 0")).multiplicities, ElementsAre(3, 2));
}

TEST(OrdinaryRoots, ScatterAMultipleRoot) {
  const std::vector<Complex> roots = ordinary_roots(Polynomial(known::coefficients({{1.1}, {8}})));
  ASSERT_EQ(roots.size(), 8U);
  EXPECT_NEAR(std::abs(roots[0] - 1.1), 0.03, 0.025);
}

TEST(Options, OutOfRangeThrowWithTheValueAndTheRule) {
  const auto with = [](const Options& options) { return [=] { return solve_text("1 -3 2", options); }; };
  EXPECT_THAT(with({.digits = 0}), ThrowsMessage<InputError>(HasSubstr("digits is 0")));
  EXPECT_THAT(with({.tolerance = 2}), ThrowsMessage<InputError>(HasSubstr("between 0 and 1")));
  EXPECT_THAT(with({.digits = 3, .exact = true}), ThrowsMessage<InputError>(HasSubstr("at most one")));
  EXPECT_THAT(with({.uncertainties = {0, 1}}), ThrowsMessage<InputError>(HasSubstr("2 uncertainties for 3")));
  EXPECT_THAT(with({.multiplicities = {2, 1}}), ThrowsMessage<InputError>(HasSubstr("sum to 3")));
  EXPECT_THAT(with({.multiplicities = {1, 1}, .start = {1, 1}}),
              ThrowsMessage<InputError>(HasSubstr("twice")));
}

}  // namespace
}  // namespace multroot
