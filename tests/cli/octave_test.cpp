#include <gmock/gmock.h>

#include "cli/shell.hpp"

namespace multroot {
namespace {

using testing::HasSubstr;

class Octave : public Shell {
 protected:
  void SetUp() override {
    Shell::SetUp();
    if (!has_octave()) GTEST_SKIP() << "Octave is not installed";
  }

  /// A failed assert of the script fails the test.
  std::string octave(const std::string& script, const std::string& before = "") const {
    save("script.m", script);
    return output(before + " octave -W --no-history --norc script.m 2>&1");
  }

  /// "identifier: message" for each call, which must fail.
  std::string errors(const std::vector<std::string>& calls) const {
    std::string script;
    for (const std::string& call : calls) {
      script += "try, " + call + "; disp('no error'); catch e, disp([e.identifier ': ' e.message]); end\n";
    }
    return octave(script);
  }
};

TEST_F(Octave, GivesTheResultsOfZengsMultRoot) {
  EXPECT_EQ(octave(R"(
    f = poly([ones(1, 20), 2 * ones(1, 15), 3 * ones(1, 10), 4 * ones(1, 5)]);
    [z, ferr, berr, cond, job, info] = multroot(f);
    assert(z, [1 20; 2 15; 3 10; 4 5], 1e-11);
    assert(ferr < 1e-9 && berr < 1e-14 && job == 1 && strcmp(info.status, 'ok'));
    assert(cond, 76.8, 1);
    assert(multroot(f.'), z);
    [z, ~, ~, ~, job] = multroot([0 1 0 1]);
    assert(z, [-1i 1; 1i 1]);
    assert(job, 0);
    assert(multroot([1 -2i -1]), [1i 2]);
    assert(size(multroot(7)), [0 2]);
  )"),
            "");
}

TEST_F(Octave, TakesTolAsTheToleranceAndAcceptsTwoMoreArguments) {
  EXPECT_EQ(octave(R"(
    p = poly([1 1 1 3 3]) .* (1 + 1e-7 * sin(1:6));
    [z, ~, ~, ~, ~, info] = multroot(p, 1e-6, 1e-4, 10);
    assert(z, [1 3; 3 2], 1e-5);
    assert(info.uncertainty.kind, 'tolerance');
    assert(multroot([1 -2 1], []), [1 2]);
  )"),
            "");
}

TEST_F(Octave, NumbersGetTheAnswerOfTheirShortestSpelling) {
  EXPECT_EQ(octave(R"(
    1;
    function same(p, text)
      [~, ~, ~, ~, ~, from_numbers] = multroot(p);
      [~, ~, ~, ~, ~, from_text] = multroot(text);
      assert(isequal(from_numbers, from_text), text);
    end
    warning('off', 'multroot:uncertain');
    same([1 -4.5455 8.2645 -7.5131 3.4151 -0.6209], '1 -4.5455 8.2645 -7.5131 3.4151 -0.6209');
    same([1, -1/3, 0.1 + 0.2], '1 -0.3333333333333333 0.30000000000000004');
    same(single([1, -2/3, 1/9]), '1 -0.6666667 0.11111111');
    same([1e15, 2^53 + 2], '1000000000000000 9.007199254740994e15');
    same([int64(1), intmax('int64')], '1 9223372036854775807');
    same(sparse([1 0 -4]), ['x^2 '; '- 4 ']);
    same([1, -0.5 - 1e-5i], '1, -0.5-1e-5i');
  )"),
            "");
}

TEST_F(Octave, RootsKeepTheirLastBit) {
  EXPECT_EQ(octave(R"(
    for x = [1/3, pi, exp(-20), sqrt(2) * 1e10, 0.1 + 0.2, exp(1:8) / 7]
      [z, ~, ~, ~, ~, info] = multroot([1, -x]);
      assert([z(1), info.roots.re], [x, x]);
    end
  )"),
            "");
}

TEST_F(Octave, AnUncertainAnswerIsAWarning) {
  // A structure that does not fit is uncertain however the search changes.
  save("forced/multroot", "#!/bin/sh\nexec '" MULTROOT_COMMAND_DIR "/multroot' --multiplicities 2 \"$@\"\n");
  const std::string printed = octave("z = multroot([1 -3 2]); [~, id] = lastwarn(); disp(id); disp(z(2))",
                                     "chmod +x forced/multroot; PATH=$PWD/forced:$PATH");
  EXPECT_THAT(printed, testing::EndsWith("multroot:uncertain\n2\n"));
}

TEST_F(Octave, BadInputIsAnErrorThatNamesTheCause) {
  EXPECT_EQ(errors({"multroot([1 NaN])", "multroot(eye(2))", "multroot({1})", "multroot([])",
                    "multroot([1 2], '1e-3')", R"(multroot(sprintf('[1, 2]\n[3, 4]')))"}),
            "multroot:input: multroot: coefficient 2 is NaN or infinite\n"
            "multroot:input: multroot: p must be a vector of coefficients, or text\n"
            "multroot:input: multroot: p must be a vector of coefficients, or text\n"
            "multroot:input: multroot: there are no coefficients\n"
            "multroot:input: multroot: tol must be a real number between 0 and 1\n"
            "multroot:input: multroot: the text holds several polynomials; give one at a time\n");
  EXPECT_THAT(errors({"multroot('1 -2 1.O')"}), HasSubstr("line 1, column 6: '1.O' is not a number"));
  EXPECT_THAT(errors({"setenv('PATH', '/nowhere'); multroot([1 2])"}), HasSubstr("multroot:command"));
}

TEST_F(Octave, TextAndFileNamesAreNeverShellCode) {
  const std::string folder = R"sh(odd="$PWD/it's \$(touch made) \"[a]\" \`touch made\`"; )sh";
  ASSERT_EQ(run(folder + R"sh(mkdir -p "$odd"/{tmp,bin,share/octave/site/m} &&
      mv .octave/multroot.m "$odd/share/octave/site/m" && ln -s "$(command -v multroot)" "$odd/bin")sh")
                .status,
            0);
  EXPECT_EQ(octave(R"m(
    addpath([getenv('odd') '/share/octave/site/m']);
    assert(multroot('x² − 2x + 1 # $(touch made) ''; touch made; '' %s \n'), [1 2]);
    setenv('PATH', '/nowhere');
    assert(multroot([1 -2 1]), [1 2]);
  )m",
                   folder + R"(odd=$odd TMPDIR="$odd/tmp")"),
            "");
  EXPECT_EQ(output(folder + R"(ls -A "$odd/tmp"; find . -name made)"), "");
}

}  // namespace
}  // namespace multroot
