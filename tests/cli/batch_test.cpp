#include <gmock/gmock.h>

#include <algorithm>
#include <csignal>
#include <random>

#include "cli/shell.hpp"

namespace multroot {
namespace {

using testing::AnyOf;
using testing::HasSubstr;

constexpr int kLines = 3000;

class Batch : public Shell {
 protected:
  /// Lines of very different cost, so that threads finish out of order; every 100th is unreadable.
  void save_mixed_batch() const {
    std::mt19937 random(1);
    std::string text;
    for (int line = 1; line <= kLines; ++line) {
      text += line % 100 == 0 ? "1 2.3.4" : "1";
      for (auto terms = line % 250 == 1 ? 150 : random() % 8; terms > 0; --terms) {
        text += ' ' + std::to_string(static_cast<int>(random() % 19) - 9);
      }
      text += '\n';
    }
    save("batch.txt", text);
  }
};

TEST_F(Batch, OutputIsTheSameForAnyNumberOfJobs) {
  save_mixed_batch();
  for (const std::string options : {"--format text", "--format csv", "--format json --verbose"}) {
    const Outcome one = run("multroot --batch --jobs 1 - " + options + " < batch.txt");
    EXPECT_EQ(one.status, 1);
    for (const std::string command :
         {"multroot --jobs 2 < batch.txt", "cat batch.txt | multroot --jobs 64"}) {
      const Outcome many = run(command + " --batch " + options);
      EXPECT_EQ(many.status, one.status);
      EXPECT_TRUE(many.out == one.out && many.err == one.err) << command << ' ' << options;
    }
  }
}

TEST_F(Batch, MoreJobsThanCoresAreReallyThatManyThreads) {
  EXPECT_EQ(run(R"sh(
    multroot --batch --jobs 64 < <(yes '1 -3 2') > /dev/null &
    trap "kill $!" EXIT
    for try in $(seq 600); do
      [[ $(ls /proc/$!/task | wc -l) -ge 64 ]] && exit 0
      sleep 0.1
    done
    exit 1)sh")
                .status,
            0);
}

TEST_F(Batch, RatiosAndPolynomialsMayBeMixed) {
  save("in.jsonl", R"({"id": "plant", "numerator": [1, 4, 3], "denominator": [1, 3, 2]}
{"id": "bad", "numerator": [1], "denominator": [0]}
{"id": "lone", "coefficients": [1, -2]}
)");
  EXPECT_EQ(run("multroot --format csv in.jsonl | cut -d, -f2,3,9,11").out,
            "id,re,status,kind\nplant,-3,ok,zero\nplant,-2,ok,pole\nplant,-1,ok,common\nbad,,error,\nlone,2,"
            "ok,root\n");
}

TEST_F(Batch, EveryLineIsAnsweredInOrderAndBadOnesAreErrors) {
  save_mixed_batch();
  EXPECT_EQ(run("multroot --batch --format json batch.txt > answers.jsonl").status, 1);
  EXPECT_TRUE(output("jq .id answers.jsonl") == output("seq " + std::to_string(kLines)));
  EXPECT_EQ(output("jq 'select(.status == \"error\").id' answers.jsonl"),
            output("seq 100 100 " + std::to_string(kLines)));
}

TEST_F(Batch, OnePolynomialOfHighDegreeIsTheSameForAnyNumberOfJobs) {
  const std::string command = "multroot --format json -e 'x^1500 - 3x^7 + 1' --jobs ";
  EXPECT_TRUE(output(command + "1") == output(command + "2"));
}

TEST_F(Batch, JsonLinesKeepTheirIds) {
  save("in.jsonl", R"({"id": "=a\nb", "coefficients": [1, -1]}
{"id": 7.5, "coefficients": [1, -2]}
{"coefficients": [1, -3]}
)");
  EXPECT_EQ(output("multroot --format json in.jsonl | jq .id"), "\"=a\\nb\"\n7.5\n3\n");
  EXPECT_EQ(output("multroot --format csv in.jsonl | cut -d, -f2,3"), "id,re\n'=a\\nb,1\n7.5,2\n3,3\n");
}

TEST_F(Batch, AnAnswerComesOutBeforeTheNextQuestionGoesIn) {
  save("talk", R"sh(
    coproc multroot --format json "${@:2}"
    for root in $(seq 50); do
      printf "$1\n" "$root" >&"${COPROC[1]}"
      read -t 60 -r answer <&"${COPROC[0]}" || exit 1
      [[ $answer == *'"re":'$root,* ]] || exit 2
    done)sh");
  for (const std::string jobs : {"1", "2"}) {
    EXPECT_EQ(run("bash talk '1 -%d' --batch --jobs " + jobs).status, 0);
    EXPECT_EQ(run(R"(bash talk '{"coefficients": [1, -%d]}' --jobs )" + jobs).status, 0);
  }
}

TEST_F(Batch, AClosedPipeEndsItQuietly) {
  const std::string endless =
      "yes '1 -3 2' 2>/dev/null | multroot --batch | head -n 1 >/dev/null; exit ${PIPESTATUS[1]}";
  for (const std::string prefix : {"", "trap '' PIPE; "}) {
    const Outcome outcome = run(prefix + endless);
    EXPECT_THAT(outcome.status, AnyOf(128 + SIGPIPE, 1));
    EXPECT_EQ(outcome.err, "");
  }
}

TEST_F(Batch, AFullDiskIsAnError) {
  for (const std::string command :
       {"multroot -e '1 -1'", "yes '1 -3 2' | multroot --batch", "multroot --help"}) {
    const Outcome outcome = run(command + " > /dev/full");
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, HasSubstr("cannot write the output: No space left"));
  }
}

TEST_F(Batch, CtrlCLeavesOnlyWholeRecords) {
  // To a file; to a stalled pipe; and to a slow pipe, with records larger than it takes at once.
  for (const auto& [line, sink] :
       {std::pair{"1 -3 2", "> out"},
        {"1 -3 2", "| (sleep 2; cat > out)"},
        {"x^200 - 1",
         R"(| while read -r line; do printf '%s\n' "$line"; done > out; echo -n "$line" >> out)"}}) {
    const Outcome outcome = run(std::string("shopt -s lastpipe; yes '") + line +
                                "' | timeout -s INT 1 multroot --batch --format json " + sink);
    EXPECT_EQ(outcome.err, "");
    EXPECT_EQ(output("jq -r .status out | uniq"), "ok\n") << sink;
    EXPECT_TRUE(load("out").ends_with("}\n")) << sink;
  }
}

TEST_F(Batch, TheRecipesForManyMachinesGiveTheSameRecords) {
  save_mixed_batch();
  save("machines.txt", ":\n");  // this machine, without ssh
  ASSERT_GE(save_files_of(contents(MULTROOT_SOURCE_DIR "/docs/batches.md")).size(), 4U);
  const std::string without_place = " | jq -c 'del(.source, .message)'";
  const std::string whole =
      run("bash number.sh && multroot --format json polynomials.jsonl" + without_place).out;
  ASSERT_EQ(std::ranges::count(whole, '\n'), kLines);

  EXPECT_TRUE(run("sed 's/--block 1M/--block 20k/' spread.sh | bash; cat roots.jsonl" + without_place).out ==
              whole);
  EXPECT_TRUE(
      run("sed 's/--block 1M/--block 20k/' stream.sh | bash; cat streamed.jsonl" + without_place).out ==
      whole);
  EXPECT_TRUE(run("for task in $(seq 12); do SLURM_ARRAY_TASK_ID=$task SLURM_ARRAY_TASK_COUNT=12 "
                  "SLURM_CPUS_PER_TASK=2 bash roots.sbatch; done; cat roots-*.jsonl" +
                  without_place)
                  .out == whole);
}

}  // namespace
}  // namespace multroot
