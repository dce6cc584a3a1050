// The evidence rule on cases that can be worked out on paper.
#include "select/evidence.hpp"

#include <gtest/gtest.h>

#include "select/manifold_fit.hpp"
#include "select/priors.hpp"
#include "select/weighed.hpp"

namespace multroot {
namespace {

using known::Weighed;

/// Only the constant term is uncertain, evenly within +-limit.
Options constant_within(double limit, int degree = 2) {
  Options options{.uncertainties = std::vector<double>(degree + 1, limit * 1e-5)};
  options.uncertainties.back() = limit;
  return options;
}

double in_user_variable(const Weighed& weighed, double length) {
  return shifted(length, weighed.p().x_exponent);
}

// x^2 - 2 a x + a^2 + e has no double root unless e is noise. A limit L gives it the variance L^2 / 3.
TEST(Evidence, MisfitOfADoubleRootIsTheDiscriminantInDeviations) {
  Weighed weighed("1 -14.2 50.4105", constant_within(1e-3));
  const Candidate& c = weighed.fit({{7.1}, {2}});
  EXPECT_NEAR(c.linearization.misfit, squared(5e-4) / (1e-6 / 3), 1e-3);
  EXPECT_NEAR(c.best.misfit, -c.linearization.misfit / 2 * c.observation->independence, 1e-9);
}

// The roots 2 and 7 move by the error of the constant over p'(z) = +-5.
TEST(Evidence, SimpleRootsDeviateByTheNoiseOverTheSlope) {
  Weighed weighed("1 -9.0 14.0", constant_within(1e-3));
  weighed.fit({{4.5}, {2}});
  for (const double deviation : weighed.simple().linearization.deviation) {
    EXPECT_NEAR(in_user_variable(weighed, deviation), 1e-3 / std::sqrt(3.0) / 5, 1e-8);
  }
}

TEST(Evidence, VandermondesDeterminantAgreesWithTheDenseFactorisation) {
  const Structure s{{-31.7, {2.3, 40.1}, {2.3, -40.1}, 0.013, 5.9}, {1, 1, 1, 1, 1}};
  std::string text;
  for (const Complex c : known::coefficients(s)) text += printed("%.8g ", c.real());
  Weighed weighed(text, {.digits = 8});
  const Linearization dense = weighed.fit(s).linearization;
  const Linearization direct =
      weighed.proposals.simple().linearize(weighed.observations.front().ladders[0][0].deviation);
  EXPECT_NEAR(direct.log_volume, dense.log_volume, 1e-6);
  EXPECT_NEAR(std::ranges::max(direct.deviation) / std::ranges::max(dense.deviation), 1, 1e-6);
}

// Every word's cell is ten times narrower, and so is the room for each of the two unknowns. The third word is
// then predicted for certain: a double root loses a factor of 100, and simple roots lose 1000.
TEST(Evidence, EachDigitFavoursADoubleRootTenfold) {
  const auto log_evidence = [](const char* text, int digits, const Structure& s) {
    Weighed weighed(text, {.digits = digits});
    return weighed.fit(s).evidence.own;
  };
  const Structure twice{{7.123457}, {2}};
  const char* const square = "1 -14.246914 50.743639630849";
  EXPECT_NEAR(log_evidence(square, 8, twice) - log_evidence(square, 9, twice), std::log(100), 1e-3);
  const Structure apart{{2.123457, 7.123457}, {1, 1}};
  const char* const product = "1 -9.246914 15.126354630849";
  EXPECT_NEAR(log_evidence(product, 8, apart) - log_evidence(product, 9, apart), std::log(1000), 1e-3);
}

// Roots z +- d change the constant by d^2. A cluster of spread D therefore keeps 1 / sqrt(1 + (D^2 / s)^2) of
// its odds when the fit is perfect.
TEST(Clusters, KeepTheirOddsOnlyWhereTheNoiseHidesThem) {
  constexpr double kLimit = 1e-2;
  constexpr double kRoot = 7.123457;
  Weighed weighed("1 -14.246914 50.743639630849", constant_within(kLimit));
  const Candidate& c = weighed.fit({{kRoot}, {2}});
  double expected = 0;
  for (const prior::Spread& spread : prior::kClusters) {
    expected += spread.odds / std::hypot(1, squared(spread.part * kRoot / 2) / (kLimit / std::sqrt(3.0)));
  }
  const double stated =
      (1 - prior::kMultipleIfStated) / prior::kMultipleIfStated * prior::kMultiple / (1 - prior::kMultiple);
  EXPECT_NEAR(std::exp(c.evidence.cluster - c.evidence.own) / (stated * expected), 1, 1e-3);
  EXPECT_NEAR(c.evidence.hidden, c.evidence.cluster, 1e-6);
}

TEST(Clusters, WinWhereTheResidualShowsThem) {
  Weighed weighed("1 -14.2 50.40", constant_within(1e-3));  // 7.1 +- 0.1
  const Candidate& c = weighed.fit({{7.1}, {2}});
  EXPECT_GT(c.evidence.cluster, c.evidence.own + 100);
  EXPECT_NEAR(in_user_variable(weighed, std::sqrt(c.suspect.moment.real() / 2)), 0.1, 1e-4);
  EXPECT_FALSE(fits(c));
}

// Errors of some dozens of units in the last place are common, but these are just what a faint split would
// leave.
TEST(Clusters, GainWhereAFaintOneExplainsTheWholeMisfit) {
  const auto odds_of_clusters = [](double gap) {
    const Structure split{{-2.9173, 5.3371, -0.6319, 0.8317 - gap, 0.8317, 0.8317 + gap}, std::vector(6, 1)};
    std::string text;
    for (const Complex c : known::coefficients(split)) text += printed("%.17g ", c.real());
    Weighed weighed(text, {});
    const Evidence evidence = weighed.fit({{-2.9173, 5.3371, -0.6319, 0.8317}, {1, 1, 1, 3}}).evidence;
    return std::exp(evidence.cluster - evidence.own);
  };
  EXPECT_LT(odds_of_clusters(0), 0.005);
  EXPECT_GT(odds_of_clusters(3e-7), 0.02);
}

TEST(Choice, IsNeverSureOfAFitBeyondTheStatedLimits) {
  Weighed weighed("1 -14.2 50.4075", constant_within(1e-3));  // 7.1 is round, but its square is 50.41.
  weighed.fit({{7.1}, {2}});
  EXPECT_FALSE(choose(weighed.proposals.candidates()).is_sure());
}

TEST(Choice, SharesOfAllOutcomesAddUpToOne) {
  Weighed weighed("1 -14.246914 50.7414", constant_within(1e-3));
  const Candidate& twice = weighed.fit({{7.123457}, {2}});
  weighed.simple();
  const Choice choice = judge(twice, weighed.proposals.candidates());
  ASSERT_EQ(choice.rivals.size(), 1U);
  EXPECT_GT(choice.rivals[0].share, 0.01);
  EXPECT_NEAR(choice.share + choice.cluster_share + choice.rivals[0].share, 1, 1e-6);
}

}  // namespace
}  // namespace multroot
