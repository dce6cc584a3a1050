#include "noise/observe.hpp"

#include <gmock/gmock.h>

#include "noise/round_off.hpp"
#include "noise/spelling.hpp"
#include "support/known.hpp"

namespace multroot {
namespace {

using Kind = Uncertainty::Kind;

std::deque<Observation> observe_text(const std::string& text, const Options& options = {}) {
  return observe(PolynomialAccess::written(read_polynomial(text)), options);
}

/// A length in the units of coefficient j, in the user's.
double in_user_units(const ScaledPolynomial& p, int j, double length) {
  return shifted(length, users_unit(p, j));
}

const Printer& likeliest(const Observation& observation) {
  return *std::ranges::max_element(observation.printers, {}, &Printer::log_likelihood);
}

TEST(Printers, TheLikeliestIsTheOneThatWroteTheText) {
  const std::vector<std::tuple<const char*, Kind, int>> cases{
      {"1 -7 1/3", Kind::exact, 0},
      {"1.0 -7.0 3.0", Kind::double_precision, 0},
      {"1 -2.1 0.3", Kind::double_precision, 0},
      {"1 -7.1 0.30000000000000004", Kind::double_precision, 0},
      {"1.000000000000000000e+00 -7.099999999999999645e+00 3.000000000000000444e-01", Kind::double_precision,
       0},
      {"180.42578125 0 -427.32421875 0 13.53515625", Kind::double_precision, 0},
      {"1.0 -1.2439548 -1.2991709 0.46653032", Kind::single_precision, 0},
      {"1.0 0.0 75908424.0 0.0 1152417600000000.0 0.0 3.1415927", Kind::single_precision, 0},
      {"1 -27.27273 342.9752 -2637.115", Kind::significant_digits, 7},
      {"1.0000e+00 -2.7273e+01 3.4298e-02", Kind::significant_digits, 5},
      {"1.0000 -14.5455 0.0264", Kind::decimals, 4},
      {"0.0011 0.0032 0.0047 0.0013", Kind::decimals, 4},
      {"[1. -1.16191748 0.69594276 -0.1377613 ]", Kind::decimals, 8},
      {"0.000022783363134 0.015661661862893 1.494098621683824", Kind::decimals, 15},
      {"1 -1.41421356237309504880168872421 0.0318309886183790671537767526745", Kind::significant_digits, 30}};
  for (const auto& [text, kind, digits] : cases) {
    const std::deque<Observation> observations = observe_text(text);
    const Printer& printer = likeliest(observations.front());
    EXPECT_EQ(printer.kind, kind) << text;
    EXPECT_EQ(printer.digits, digits) << text;
    EXPECT_FALSE(printer.given);
  }
}

TEST(Printers, CellsAreOneUnitOfTheLastDigitAndLimitsHalfOfIt) {
  const std::deque<Observation> observations = observe_text("2.5 -31.25 0.7", {.digits = 4});
  const Observation& observation = observations.front();
  ASSERT_EQ(observation.printers.size(), 1U);
  const std::vector<double> cells{1e-3, 1e-2, 1e-4};
  for (int j = 0; j < 3; ++j) {
    EXPECT_NEAR(in_user_units(observation.p, j, observation.printers[0].cell[j]) / cells[j], 1, 1e-12);
    EXPECT_NEAR(in_user_units(observation.p, j, observation.printers[0].limit[j]) / cells[j], 0.5, 1e-12);
  }
  EXPECT_EQ(observation.ladders.front().size(), 1) << "a stated accuracy leaves no further error";
}

TEST(Printers, PaddedZerosAtTheEndsAreUncertainAndBareOnesAreNot) {
  const auto trailing = [](const char* text) {
    const std::deque<Observation> observations = observe_text(text);
    return in_units(likeliest(observations.front()).ends.trailing.at(0)).hi;
  };
  EXPECT_NEAR(trailing("1.0000 0.0312 0.0000"), 5e-5, 1e-15);
  EXPECT_EQ(trailing("1.0000 0.0312 0"), 0);
}

TEST(NoiseLadders, ThePriorsOfAPrintersModelsAddUpToOne) {
  for (const char* text : {"1 -7.123456789012345 0.30000000000000004", "2.718 -3.142 1.414"}) {
    const std::deque<Observation> observations = observe_text(text);
    const Printer& printer = likeliest(observations.front());
    double total = 0;
    for (const NoiseLadder& ladder : observations.front().ladders) {
      for (int rung = 0; rung < ladder.size(); ++rung)
        total += ladder[rung].printer == &printer ? ladder[rung].chance : 0;
    }
    EXPECT_NEAR(total, 1, 1e-3) << text;
  }
}

TEST(Independence, CountsEachMagnitudeOnce) {
  EXPECT_DOUBLE_EQ(observe_text("1.1 2.2 3.3 4.4 5.5").front().independence, 1);
  EXPECT_DOUBLE_EQ(observe_text("1.1 2.2 3.3 -2.2 1.1").front().independence, 0.5);
  EXPECT_DOUBLE_EQ(observe_text("1.1 0 3.3 4.441e-16 5.5").front().independence, 0.5);
}

TEST(RoundOff, IsFoundAtEitherEndAndNotInASparseList) {
  const auto ends = [](const char* text) {
    const RoundOff found =
        count_round_off(observe_text(text).front().p, std::string_view(text).starts_with("1 "));
    return std::pair(found.leading, found.trailing);
  };
  EXPECT_EQ(ends("7.39e-19 0.0093 0.0476 0.1224 0.0476 0.0093 7.39e-19"), std::pair(1, 1));
  EXPECT_EQ(ends("1 -3.1 2.2 1.657e-15 -1.656e-16"), std::pair(0, 2));
  EXPECT_EQ(ends("1 -3.1 2.2 1.657e-5"), std::pair(0, 0));
  EXPECT_EQ(ends("0.0355 0.4181 0 0 0 0 0 0 0 0 0 0 -0.1204 -1.4181 0 0 0 0 0 0 0 0 0 0 0.0849 1"),
            std::pair(0, 0));
}

TEST(RoundOff, SeveralLastCoefficientsGiveASecondObservation) {
  const std::deque<Observation> observations = observe_text("1 -3.123 2.234 1.657e-15 -1.656e-16");
  ASSERT_EQ(observations.size(), 2U);
  EXPECT_EQ(observations.back().zeros, 2);
  EXPECT_EQ(observe_text("1 -3.123 2.234 1.657e-15 -1.656e-16", {.digits = 4}).size(), 1U);
}

TEST(Spelling, TellsRoundedIntegersFromExactOnes) {
  const auto rounded_ones = [](const Polynomial& p) {
    return are_rounded_integers(PolynomialAccess::written(p));
  };
  EXPECT_TRUE(rounded_ones(known::printed_as("%.0f", known::coefficients({{1, 2, 3, 4}, {20, 15, 10, 5}}))));
  EXPECT_FALSE(rounded_ones(read_polynomial("1 -2000000001 1000000001000000000")));
  EXPECT_FALSE(rounded_ones(read_polynomial("1267650600228229401496703205376 0 -3")));
}

}  // namespace
}  // namespace multroot
