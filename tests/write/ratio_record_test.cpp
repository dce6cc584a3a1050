#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "write/record.hpp"

namespace multroot::writer {
namespace {

using testing::HasSubstr;

RatioResult example_ratio() {
  RatioResult result;
  result.variable = Variable::s;
  result.stable = true;
  result.zeros = {{4, 1, 0, 0}};
  result.poles = {{{-1, -2}, 1, 0, 0}, {-0.5, 2, 0, 0}, {0, 1, 0, 0}};
  result.common = {{-12, 3, 0, 0}};
  result.gain = 2.5;
  result.terms = {{{-1, -2}, 1, {-3, 4}, 0.015}, {-0.5, 1, 1.0 / 3, 0}, {-0.5, 2, {0, -2}, 0}, {0, 1, 1, 0}};
  result.direct = {-1, 0, 2, 1};
  result.numerator.uncertainty.description = "as exact";
  result.denominator.uncertainty.description = "as doubles";
  result.denominator.condition_number = 7;
  return result;
}

template <class Append>
std::string written(Append append, const RatioResult& result) {
  std::string out;
  append(out, {"g.txt"}, result);
  return out;
}

TEST(RatioText, KeepsFourColumnsAndWritesTheFractionsAsAFormula) {
  EXPECT_EQ(written(append_ratio_text, example_ratio()),
            "# g.txt: 1 distinct zero, 3 distinct poles, 1 cancelled; numerator's as exact; denominator's as "
            "doubles\n"
            "# real  imag  multiplicity  error bound\n"
            "# zeros\n"
            "     4     0             1            0\n"
            "# poles\n"
            "    -1    -2             1            0\n"
            "  -0.5     0             2            0\n"
            "     0     0             1            0\n"
            "# common\n"
            "   -12     0             3            0\n"
            "# gain 2.5\n"
            "# partial fractions\n"
            "#  - s^3 + 2 s + 1\n"
            "#  - (3 - 4i)/(s + 1 + 2i)    error bound 2e-02\n"
            "#  + 0.3333333333/(s + 0.5)   error bound 4e-11\n"
            "#  - 2i/(s + 0.5)^2           error bound 0\n"
            "#  + 1/s                      error bound 0\n"
            "# stable: every pole, cancelled or not, is left of the imaginary axis\n");
}

TEST(RatioText, InInversePowersTheFactorsStartWithOne) {
  RatioResult result = example_ratio();
  result.variable = Variable::z_inverse;
  result.terms.pop_back();
  const std::string text = written(append_ratio_text, result);
  EXPECT_THAT(text, HasSubstr("#  - 1 + 2 z^-2 + z^-3\n"));
  EXPECT_THAT(text, HasSubstr("/(1 + (1 + 2i) z^-1) "));
  EXPECT_THAT(text, HasSubstr("/(1 + 0.5 z^-1)^2 "));
}

TEST(RatioJson, HasTheRecordOfEachSideAndRepeatsTheZerosAsRoots) {
  const auto record = nlohmann::json::parse(written(append_ratio_json, example_ratio()));
  EXPECT_EQ(record["roots"], record["zeros"]);
  EXPECT_EQ(record["poles"].size(), 3U);
  EXPECT_EQ(record["common"][0]["multiplicity"], 3);
  EXPECT_EQ(record["gain"].dump(), R"({"im":0,"re":2.5})");
  EXPECT_EQ(record["terms"][0].dump(),
            R"({"coefficient":{"im":4,"re":-3},"error_bound":0.015,"pole":{"im":-2,"re":-1},"power":1})");
  EXPECT_EQ(record["direct"][2]["re"], 2);
  EXPECT_EQ(record["denominator"]["condition_number"], 7);
  EXPECT_EQ(record["stable"], true);
}

TEST(RatioCsv, EachRowSaysItsKindAndHasTheFiguresOfItsSide) {
  RatioResult result = example_ratio();
  result.poles.resize(1);
  EXPECT_EQ(
      written(append_ratio_csv, result),
      "g.txt,,4,0,1,0,0,0,ok,0,zero\ng.txt,,-1,-2,1,0,0,7,ok,0,pole\ng.txt,,-12,0,3,0,0,7,ok,0,common\n");
}

TEST(RatioRecord, AnErrorIsWrittenAsForAPolynomial) {
  RatioResult result = example_ratio();
  result.status = Status::error;
  result.message = "no";
  EXPECT_EQ(written(append_ratio_text, result), "# g.txt: error: no\n");
  EXPECT_EQ(written(append_ratio_json, result),
            R"({"source":"g.txt","id":null,"status":"error","message":"no"})"
            "\n");
  EXPECT_EQ(written(append_ratio_csv, result), "g.txt,,,,,,,,error,,\n");
}

}  // namespace
}  // namespace multroot::writer
