#include <gmock/gmock.h>

#include <algorithm>

#include "cli/shell.hpp"

namespace multroot {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

class Command : public Shell {
 protected:
  /// Each root, to six decimals, and its multiplicity.
  [[nodiscard]] std::string roots(const std::string& arguments) const {
    return output("multroot --format json " + arguments +
                  " | jq -c '[.roots[] | [(.re, .im | . * 1e6 | round / 1e6 + 0), .multiplicity]]'");
  }

  /// What shows on a terminal where nothing is typed but Ctrl-D.
  [[nodiscard]] std::string on_terminal(const std::string& command) const {
    return run("script -qec '" + command + "' /dev/null").out;
  }
};

TEST_F(Command, ReadsFilesStandardInputAndExpressionsInTheOrderGiven) {
  save("a.txt", "1 -1\n");
  save("-b.txt", "1 -4\n");
  EXPECT_EQ(output("echo 1 -3 | multroot --format json a.txt -e 'x - 2' - -e '[1, -5]' -- -b.txt |"
                   "jq -c '[.source, .id, .roots[0].re]'"),
            "[\"a.txt\",null,1]\n[\"expression\",null,2]\n[\"-\",null,3]\n[\"expression\",null,5]\n"
            "[\"-b.txt\",null,4]\n");
}

TEST_F(Command, AFileNameInBracketsIsOneName) {
  save("[a,b]", "1 -7\n");
  EXPECT_EQ(roots("'[a,b]'"), "[[7,0,1]]\n");
  EXPECT_THAT(run("multroot '[]'").err, StartsWith("multroot: []: cannot be read"));
}

TEST_F(Command, TheVariableAsksForStability) {
  EXPECT_EQ(output("for option in '' --variable={s,z,z^-1}; do multroot $option --format json -e '2 -1' |"
                   "jq -c '[has(\"stable\"), .stable]'; done"),
            "[false,null]\n[true,false]\n[true,true]\n[true,true]\n");
}

TEST_F(Command, ThePolynomialPartIsInTheOrderOfTheLists) {
  const std::string direct = " --format json | jq -c '[.direct[].re]'";
  EXPECT_EQ(output("multroot -e '[2 5 4]/[1 1]'" + direct), "[2,3]\n");
  EXPECT_EQ(output("multroot --ascending -e '[4 5 2]/[1 1]'" + direct), "[3,2]\n");
  EXPECT_EQ(output("multroot --variable z^-1 -e '[4 5 2]/[1 1]'" + direct), "[3,2]\n");
  EXPECT_EQ(output("multroot --variable z^-1 --ascending -e '[4 5 2]/[1 1]'" + direct), "[3,2]\n");
}

TEST_F(Command, PowersThatTheTextNamesAreThoseOfTheDelay) {
  for (const std::string text : {"8 -6 1", "roots([8 -6 1])", "Polynomial([8, -6, 1])", "a0,a1,a2\n8,-6,1",
                                 "a2,a1,a0\n1,-6,8", "power,coefficient\n0,8\n1,-6\n2,1",
                                 "a2 = 1\na1 = -6\na0 = 8", "8 - 6z^-1 + z^-2", "(2 - z^-1)(4 - z^-1)"}) {
    EXPECT_EQ(
        output("multroot --variable z^-1 --format json -e '" + text + "' | jq -c '[.roots[].re, .stable]'"),
        "[0.25,0.5,true]\n")
        << text;
  }
  EXPECT_THAT(run("multroot --variable z^-1 -e '8 - 6x + x^2'").err,
              testing::HasSubstr("may stand for z or for z^-1"));
}

TEST_F(Command, MessagesSpellOptionsAsFlags) {
  EXPECT_THAT(run("multroot --digits 2 -e '[1 1.4]/[1 1.5]'").out, HasSubstr("they are exact (--exact)"));
}

TEST_F(Command, AnExpressionMayStartWithAMinus) {
  EXPECT_EQ(roots("-e '-1 2'"), "[[2,0,1]]\n");
  EXPECT_EQ(roots("-e '-x^2 + 2x - 1'"), "[[1,0,2]]\n");
}

TEST_F(Command, OptionsReachTheReader) {
  EXPECT_EQ(roots("--ascending -e '-4 1'"), "[[4,0,1]]\n");
  save("matrix.txt", "1 -9\n27 -27\n");
  EXPECT_EQ(roots("--layout wrapped matrix.txt"), "[[3,0,3]]\n");
  EXPECT_EQ(roots("--batch matrix.txt"), "[[9,0,1]]\n[[1,0,1]]\n");
  save("parts.txt", "1 0\n-2 -3\n");
  EXPECT_EQ(roots("--layout re-im parts.txt"), "[[2,3,1]]\n");
}

TEST_F(Command, TheStatedUncertaintyIsReported) {
  EXPECT_EQ(output("for option in --exact '--digits 9' --tolerance=1e-9; do multroot $option --format json "
                   "-e '1 -3 2' | jq -c '.uncertainty | [.kind, .given, .digits]'; done"),
            "[\"exact\",true,null]\n[\"significant_digits\",true,9]\n[\"tolerance\",true,null]\n");
}

TEST_F(Command, AStructureAndComplexStartsMayBeGiven) {
  EXPECT_EQ(roots("--multiplicities 2,2 --start -0.1+1.1i,-0.1-1.1i -e '1 0 2 0 1'"), "[[0,-1,2],[0,1,2]]\n");
  EXPECT_EQ(roots("--multiplicities 2x2 -e '1 0 2 0 1'"), "[[0,-1,2],[0,1,2]]\n");
  EXPECT_EQ(roots("--multiplicities 2 --start 0 -e '100 -20 1'"), "[[0.1,0,2]]\n");
  EXPECT_EQ(roots("--method paper --rank-threshold 1e-9 --residual-tolerance 1e-11 --growth-factor 10 "
                  "-e '1 -9 27 -27'"),
            "[[3,0,3]]\n");
}

TEST_F(Command, WrongUsageNamesTheOptionAndExitsWith2) {
  for (const std::string arguments : {"--nonsense",
                                      "--format xml",
                                      "--digits 0",
                                      "--digits 2.5",
                                      "--tolerance 1",
                                      "--tolerance nan",
                                      "--exact --digits 3",
                                      "--jobs 0",
                                      "--multiplicities 1,0",
                                      "--multiplicities 2x",
                                      "--multiplicities 1x2000000000",
                                      "--multiplicities ''",
                                      "--start 1",
                                      "--start 1,2 --multiplicities 1",
                                      "--start 1.2.3 --multiplicities 1",
                                      "--method best",
                                      "--rank-threshold -1",
                                      "--growth-factor inf",
                                      "--plot input.txt",
                                      "--precision 0",
                                      "--variable x",
                                      "--time-limit 0",
                                      "--time-limit inf",
                                      "--plot-title G",
                                      "--plot-range 1,2 --plot a.svg",
                                      "--plot-range 1, --plot a.svg",
                                      "--plot-range 2,1,0,1 --plot a.svg",
                                      "--layout tall"}) {
    const Outcome outcome = run("multroot -e '1 -1' " + arguments);
    EXPECT_EQ(outcome.status, 2) << arguments;
    EXPECT_EQ(outcome.out, "");
    EXPECT_THAT(outcome.err, HasSubstr(arguments.substr(0, arguments.find(' '))));
  }
}

TEST_F(Command, BadInputGetsAnErrorRecordAndTheRestGoOn) {
  save("bad.txt", "1 2\n3 4.5.6\n");
  const Outcome outcome =
      run("multroot --format json bad.txt absent.txt data/ -e '1 -1' | jq -r '.status' | paste -s");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(outcome.out, "error\terror\terror\tok\n");
  EXPECT_THAT(outcome.err, AllOf(HasSubstr("bad.txt: line 2"), HasSubstr("data/: cannot be read"),
                                 HasSubstr("absent.txt: cannot be read: No such file")));
}

TEST_F(Command, APolynomialGivenAsAFileNameGetsAHint) {
  EXPECT_THAT(run("multroot 'x^2 - 1'").err, HasSubstr("after -e"));
  EXPECT_THAT(run("multroot 1 2").err, HasSubstr("after -e"));
  EXPECT_THAT(run("multroot missing.txt").err, testing::EndsWith("No such file or directory\n"));
}

TEST_F(Command, AStructureOfAnotherDegreeIsThatPolynomialsError) {
  const Outcome outcome =
      run("multroot --format json --multiplicities 2 -e '1 -1' -e '1 -2 1' | jq -r .status");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(outcome.out, "error\nok\n");
}

TEST_F(Command, AnUncertainAnswerExitsWith3UnlessAnotherFailed) {
  const std::string misfit = "multroot --multiplicities 2 --format csv -e '1 -3 2'";
  const Outcome outcome = run(misfit);
  EXPECT_EQ(outcome.status, 3);
  EXPECT_THAT(outcome.err, HasSubstr("expression: uncertain: "));
  EXPECT_EQ(run(misfit + " absent.txt").status, 1);
}

TEST_F(Command, AFileNameCannotForgeARowOrSteerTheTerminal) {
  const Outcome outcome = run(R"(multroot $'a\n  7 0 1 0\e[2J')");
  EXPECT_EQ(std::ranges::count(outcome.out, '\n'), 1);
  EXPECT_THAT(outcome.out + outcome.err, AllOf(StartsWith("# a\\n"), Not(HasSubstr("\x1b"))));
}

TEST_F(Command, VerboseTracesToStandardErrorAndChangesNoAnswer) {
  const Outcome outcome = run("multroot --verbose -e '1 -9 27 -27'");
  EXPECT_EQ(outcome.out, output("multroot -e '1 -9 27 -27'"));
  EXPECT_THAT(outcome.err, StartsWith("expression:\n  "));
}

TEST_F(Command, HelpFitsOneScreenAndTheManPageHasEveryOption) {
  EXPECT_EQ(output("multroot --help | awk 'length > 80 || NR > 23'"), "");
  const std::string options = " | grep -o -e '--[a-z][a-z-]*' | sort -u";
  const std::string listed = output("multroot --help" + options);
  EXPECT_EQ(listed, output("tr -d '\\\\' < '" MULTROOT_COMMAND_DIR "/multroot.1'" + options));
  EXPECT_EQ(listed,
            output("(echo --help; cat '" MULTROOT_SOURCE_DIR "/apps/multroot/settings.cpp')" + options));
  EXPECT_THAT(output("multroot --version"), testing::MatchesRegex("multroot [0-9.]+\n"));
}

TEST_F(Command, OnATerminalItSaysWhatItExpects) {
  EXPECT_THAT(on_terminal("multroot"), HasSubstr("then Enter and Ctrl-D"));
  EXPECT_EQ(run("echo 1 -1 | multroot").err, "");
}

TEST_F(Command, LongWorkShowsProgressOnlyOnATerminalAndErasesIt) {
  const std::string slow = "(echo 1 -1; sleep 2; echo 1 -2) | multroot --batch > /dev/null";
  EXPECT_THAT(on_terminal(slow), HasSubstr("multroot: 2 answered\r\x1b[K"));
  EXPECT_EQ(run(slow).err, "");
}

TEST_F(Command, PlotDrawsTheFirstPolynomialAndSaysSo) {
  const Outcome outcome =
      run("multroot --plot roots.svg -e '1 -9 27 -27' -e '1 -2 1' && xmllint --noout roots.svg");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.err, "multroot: roots.svg shows the first of 2 polynomials\n");
  EXPECT_THAT(load("roots.svg"), AllOf(HasSubstr("degree 3"), Not(HasSubstr("degree 2"))));
}

TEST_F(Command, APlotOfARatioTakesATitleAndARange) {
  const std::string plot = "multroot --variable s -e '[1 3]/[1 2 1]' --plot-title 'Plant <G>' --plot ";
  EXPECT_EQ(
      run(plot + "a.svg && " + plot + "b.svg --plot-range -50,10,-20,20 && xmllint --noout b.svg").status, 0);
  EXPECT_THAT(load("a.svg"), AllOf(HasSubstr("Plant &#60;G&#62;"), Not(HasSubstr("40<"))));
  EXPECT_THAT(load("b.svg"), HasSubstr("40<"));
}

TEST_F(Command, APlotThatCannotBeSavedIsAnErrorThatLosesNoAnswer) {
  const Outcome outcome = run("multroot --plot absent/roots.svg -e '1 -1'");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(outcome.out, output("multroot -e '1 -1'"));
  EXPECT_THAT(outcome.err, HasSubstr("cannot write absent/roots.svg"));
}

}  // namespace
}  // namespace multroot
