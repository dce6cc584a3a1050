#include "write/record.hpp"

#include <gmock/gmock.h>

#include <bit>
#include <cmath>
#include <limits>
#include <random>

#include "write/number.hpp"
#include "write/spelling.hpp"

namespace multroot::writer {
namespace {

using testing::AllOf;
using testing::EndsWith;
using testing::HasSubstr;
using testing::Not;

constexpr double kInfinity = std::numeric_limits<double>::infinity();
constexpr Origin kOrigin{"p.txt", Origin::Id::string, "low"};

Result example() {
  Result result;
  result.degree = 7;
  result.roots = {
      {{-12.5, -0.25}, 1, 3.2e-4, 4e-4}, {{0.90909088123, -0.0}, 5, 1.7e-6, 0.125}, {40, 1, kInfinity}};
  result.backward_error = 3.125e-7;
  result.relative_backward_error = 4e-7;
  result.condition_number = 24.125;
  result.forward_error = kInfinity;
  result.uncertainty = {Uncertainty::Kind::significant_digits, false, 7, 5e-7, "rounded to 7 digits"};
  return result;
}

Result failed() {
  Result result;
  result.status = Status::error;
  result.message = "line 2: \"x\"\n";
  return result;
}

template <class Append>
std::string written(Append append, const Result& result, const Origin& origin = kOrigin) {
  std::string out;
  append(out, origin, result);
  return out;
}

TEST(Text, AlignsRowsAndShowsTwoDigitsPastTheBound) {
  EXPECT_EQ(written(append_text, example()),
            "# p.txt [low]: degree 7, 3 distinct roots; rounded to 7 digits\n"
            "#       real       imag  multiplicity  error bound\n"
            "  -12.500000  -0.250000             1        4e-04\n"
            "  0.90909088          0             5        2e-06\n"
            "       40.00          0             1          inf\n"
            "# backward error 3.1e-07, condition number 24.1, forward error inf\n"
            "# if the repeated roots are not truly equal, they may lie up to 0.2 from 0.9091\n");
}

TEST(Text, GivesTheReasonAndAnAbridgedLineForEachAlternative) {
  Result result = example();
  result.status = Status::uncertain;
  result.message = "two fit";
  result.alternatives = {{{{{1, -2}, 2, 0.1}}, 1e-3, "use --digits 3"},
                         {std::vector(9, Root{5, 1, 0}), 0, ""}};
  result.alternatives[1].roots.back().multiplicity = 3;
  EXPECT_THAT(written(append_text, result),
              EndsWith("# uncertain: two fit\n"
                       "# alternative: 1.000-2.000i (multiplicity 2); backward error 0.001; use --digits 3\n"
                       "# alternative: 5 (multiplicity 3), 5, 5, 5, 5, 5 and 3 more; backward error 0\n"));
}

TEST(Text, AnAlternativeShowsTheDigitsThatTellItsRootsApart) {
  Result result = example();
  result.alternatives = {{{{1.0 / 3, 1, 0}, {2.0 / 3, 1, 0}, {2.0 / 3 + 2e-8, 1, 0}}, 0, ""}};
  EXPECT_THAT(written(append_text, result), HasSubstr(": 0.333333, 0.6666666667, 0.6666666867;"));
}

TEST(Text, TheBoundCoversThePrintedDigits) {
  Result result = example();
  result.roots = {{1.0 / 3, 1, 1.86e-17}, {0.5, 1, 1e-30}};  // 0.3333333333333333 is 3.3e-17 from a third
  EXPECT_THAT(written(append_text, result), AllOf(HasSubstr(" 4e-17\n"), HasSubstr(" 1e-30\n")));
}

TEST(Text, NamesOnlyTheWidestEnclosuresAndConjugatesTogether) {
  Result result = example();
  result.roots = {{{1, -2}, 1, 1e-9, 0.0025}, {{1, 2}, 1, 1e-9, 0.0025}, {3, 1, 1e-9, 9e-9},
                  {4, 1, 1e-9, 1.5e-6},       {5, 1, 1e-9, 2.5e-6},      {6, 1, 1e-9, 1e-7}};
  EXPECT_THAT(
      written(append_text, result),
      EndsWith("# at worst the roots may lie up to 0.003 from 1.00000+/-2.00000i, 3e-06 from 5.00000000, "
               "2e-06 from 4.00000000, and no further than that from 1 more\n"));
}

TEST(Text, TheFooterTurnsRelativeWhereThePapersFiguresMislead) {
  Result result = example();
  result.backward_error = 1.2;
  EXPECT_THAT(written(append_text, result),
              HasSubstr("# relative backward error 4e-07, condition number 24.1,"));
  result.roots = {{-1e15, 1, 2, 2}, {1.25, 1, 1e-15, 1e-15}};
  result.forward_error = 7e14;
  EXPECT_THAT(written(append_text, result),
              EndsWith("# relative backward error 4e-07, relative forward error 2e-15 "
                       "(condition number 24.1 at this scale)\n"));
}

TEST(Record, LongDigitsTakeTheUsualColumns) {
  Result result = example();
  result.roots = {
      {std::nan(""), 1, kInfinity, kInfinity, Decimal{"1.00000000000000000001e400", "0", "1e379"}}};
  EXPECT_THAT(written(append_text, result), HasSubstr("  1.00000000000000000001e400     0             1 "));
  EXPECT_THAT(written(append_csv, result), HasSubstr(",1.00000000000000000001e400,0,1,1e379,"));
  EXPECT_THAT(written(append_json, result),
              HasSubstr(R"("decimal":{"re":"1.00000000000000000001e400","im":"0","error_bound":"1e379"}})"));
  EXPECT_THAT(written(append_json, result), HasSubstr(R"([{"re":null,)"));
}

TEST(Record, StabilityIsGivenOnlyWhereTheVariableIsKnown) {
  Result result = example();
  EXPECT_THAT(written(append_text, result) + written(append_json, result), Not(HasSubstr("stab")));
  result.variable = Variable::z;
  EXPECT_THAT(written(append_json, result), EndsWith(",\"stable\":null}\n"));
  EXPECT_THAT(written(append_text, result), HasSubstr("# stability not decided"));
  result.stable = false;
  EXPECT_THAT(written(append_json, result), EndsWith(",\"stable\":false}\n"));
  EXPECT_THAT(written(append_text, result),
              HasSubstr("# not stable: a root is on or outside the unit circle"));
}

TEST(Spelling, EachFrontEndAddsItsOwnWithTheValue) {
  const std::string message =
      "state the tolerance as 2e-05. Or state that they are exact as typed, or give a start";
  EXPECT_EQ(
      with_spellings(message, FrontEnd::command),
      "state the tolerance (--tolerance 2e-05). Or state that they are exact (--exact) as typed, or give a "
      "start (--start)");
  EXPECT_EQ(with_spellings("state the number of digits as 7", FrontEnd::python),
            "state the number of digits (digits=7)");
  EXPECT_EQ(with_spellings("state the number of digits as typed", FrontEnd::command),
            "state the number of digits (--digits) as typed");
}

TEST(Number, TheDistanceOfThePrintedDigitsIsMeasured) {
  EXPECT_NEAR(print_at({-1.23456, 2e-7}, -3).distance, std::hypot(4.4e-4, 2e-7), 1e-15);
  EXPECT_NEAR(print_at(1.23456e200, 197).distance, 4.4e196, 1e185);
  EXPECT_NEAR(print_at(0.1, -400).distance, 5.551115123125783e-18, 1e-30);
  EXPECT_EQ(print_at({0.125, -3e15}, -400).distance, 0);
}

TEST(Json, HasEveryKeyOnOneLineWithNullForWhatIsNotFinite) {
  Result result = example();
  result.roots.erase(result.roots.begin());
  result.alternatives = {{{{{1, -2}, 7, 0.5, 0.75}}, 0.25, "or so"}};
  EXPECT_EQ(written(append_json, result),
            R"({"source":"p.txt","id":"low","status":"ok","message":null,"degree":7,"roots":[)"
            R"({"re":0.90909088123,"im":0,"multiplicity":5,"error_bound":1.7e-06,"enclosure":0.125},)"
            R"({"re":40,"im":0,"multiplicity":1,"error_bound":null,"enclosure":null}],)"
            R"("backward_error":3.125e-07,"condition_number":24.125,"forward_error":null,)"
            R"("uncertainty":{"kind":"significant_digits","given":false,"digits":7,"relative":5e-07,)"
            R"("description":"rounded to 7 digits"},"alternatives":[{"roots":[)"
            R"({"re":1,"im":-2,"multiplicity":7,"error_bound":0.5,"enclosure":0.75}],"backward_error":0.25,)"
            R"("note":"or so"}],"relative_backward_error":4e-07})"
            "\n");
  result.uncertainty = {};
  EXPECT_THAT(written(append_json, result), HasSubstr(R"("kind":"exact","given":false,"digits":null)"));
}

TEST(Csv, HasARowForEachRoot) {
  EXPECT_EQ(written(append_csv, example(), {"-", Origin::Id::number, "-3"}),
            "-,-3,-12.5,-0.25,1,0.00032,3.125e-07,24.125,ok,4e-04,root\n"
            "-,-3,0.90909088123,0,5,1.7e-06,3.125e-07,24.125,ok,0.125,root\n"
            "-,-3,40,0,1,inf,3.125e-07,24.125,ok,inf,root\n");
}

TEST(Record, AnErrorOrAConstantIsOneLine) {
  EXPECT_EQ(written(append_text, failed()), "# p.txt [low]: error: line 2: \"x\"\\n\n");
  EXPECT_EQ(written(append_json, failed(), {"-"}),
            R"({"source":"-","id":null,"status":"error","message":"line 2: \"x\"\u000a"})"
            "\n");
  EXPECT_EQ(written(append_csv, failed()), "p.txt,low,,,,,,,error,,\n");
  EXPECT_EQ(written(append_csv, Result{}, {"-"}), "-,,,,,,0,0,ok,,\n");
  EXPECT_EQ(written(append_text, Result{}), "# p.txt [low]: degree 0, no roots; \n");
}

TEST(Number, APartBelowTheLastPlaceIsZeroWithoutASign) { EXPECT_EQ(rounded_at(-3e-9, -8), "0"); }

TEST(Number, DigitsStopWhereADoublesDo) {
  EXPECT_EQ(complex_text({2, 1, 9e-15}), "2.000000000000000");
  EXPECT_EQ(complex_text({0.1 + 0.2, 1, 1e-16}), "0.30000000000000004");
  EXPECT_EQ(complex_text({2, 1, 1e-30}), "2");
}

TEST(Number, ABoundIsRoundedUp) {
  EXPECT_EQ(rounded_up(2e-6), "2e-06");
  EXPECT_EQ(rounded_up(2.01e-6), "3e-06");
  EXPECT_EQ(rounded_up(9.5), "1e+01");
  EXPECT_EQ(rounded_up(0), "0");
}

TEST(Number, AnyDoubleIsWrittenExactlyOrWellWithinItsBound) {
  std::mt19937_64 random(1);
  for (int trial = 0; trial < 20000; ++trial) {
    const double x = trial % 2 == 0 ? std::bit_cast<double>(random()) : std::ldexp(random(), -trial % 90);
    const double bound = std::ldexp(std::abs(x), -static_cast<int>(random() % 70));
    if (!std::isnormal(x) || !std::isnormal(bound) || std::abs(x) > 1e307) continue;
    std::string exact;
    append_round_trip(exact, x);
    ASSERT_EQ(std::stod(exact), x);
    ASSERT_LE(std::abs(std::stod(complex_text({x, 1, bound})) - x), bound / 50) << exact << ' ' << bound;
    ASSERT_GE(std::stod(rounded_up(bound)), bound);
  }
}

}  // namespace
}  // namespace multroot::writer
