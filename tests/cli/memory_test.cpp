// OpenBLAS hangs if it cannot map its buffers, and TBB aborts if it cannot start a thread.
#include <gmock/gmock.h>

#include "cli/shell.hpp"

namespace multroot {
namespace {

using testing::HasSubstr;

class MemoryCap : public Shell {
 protected:
  /// The time limit only turns a hang into a failure.
  [[nodiscard]] Outcome run_capped(int megabytes, const std::string& arguments) const {
    return run("ulimit -v " + std::to_string(1000 * megabytes) + "; timeout 30 multroot " + arguments);
  }

  void expect_answer_or_error(const std::string& arguments) const {
    const std::string answer = output("multroot " + arguments);
    for (const int megabytes : {100, 150, 200, 300}) {
      const Outcome capped = run_capped(megabytes, arguments);
      if (capped.status == 0) {
        EXPECT_EQ(capped.out, answer) << megabytes << " MB";
      } else {
        EXPECT_EQ(capped.status, 1) << megabytes << " MB";
        EXPECT_THAT(capped.err, HasSubstr("memory")) << megabytes << " MB";
      }
    }
    for (const int megabytes : {600, 1200}) EXPECT_EQ(run_capped(megabytes, arguments).out, answer);
  }
};

TEST_F(MemoryCap, OnePolynomialGetsItsAnswerOrAnErrorThatNamesMemory) {
  expect_answer_or_error("data/four-roots.txt");
  expect_answer_or_error("--jobs 4 data/degree-640.txt");
}

TEST_F(MemoryCap, AThreadedBatchGetsItsAnswersOrErrorsThatNameMemory) {
  std::string files;
  for (int i = 0; i < 50; ++i) files += " data/four-roots.txt data/triple-cluster.txt";
  expect_answer_or_error("--jobs 4" + files);
}

}  // namespace
}  // namespace multroot
