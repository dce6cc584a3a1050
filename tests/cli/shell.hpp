// Runs bash scripts in a scratch folder, with the built command and its Octave function on their paths.
#pragma once

#include <gtest/gtest.h>
#include <sys/wait.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>
#include <vector>

namespace multroot {

inline std::string contents(const std::filesystem::path& path) {
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  return text.str();
}

struct Outcome {
  int status = 0;
  std::string out;
  std::string err;
};

class Shell : public testing::Test {
 protected:
  void SetUp() override {
    std::string pattern = std::filesystem::temp_directory_path() / "multroot-test-XXXXXX";
    ASSERT_NE(mkdtemp(pattern.data()), nullptr);
    folder_ = pattern;
    std::filesystem::create_directory_symlink(MULTROOT_SOURCE_DIR "/data", folder_ / "data");
    // A copy, since the function in the checkout would prefer build/multroot to the command under test.
    save(".octave/multroot.m", contents(MULTROOT_SOURCE_DIR "/apps/octave/multroot.m"));
  }

  void TearDown() override { std::filesystem::remove_all(folder_); }

  void save(const std::string& name, const std::string& text) const {
    std::filesystem::create_directories((folder_ / name).parent_path());
    std::ofstream(folder_ / name) << text;
  }

  /// Saves each fenced block of a manual page that follows "<!-- file: NAME -->", and gives the names.
  std::vector<std::string> save_files_of(const std::string& page) const {
    const std::string mark = "<!-- file: ";
    std::vector<std::string> names;
    for (std::size_t at = page.find(mark); at != std::string::npos; at = page.find(mark, at)) {
      at += mark.size();
      names.push_back(page.substr(at, page.find(" -->", at) - at));
      const std::size_t start = page.find('\n', page.find("```", at)) + 1;
      save(names.back(), page.substr(start, page.find("```", start) - start));
    }
    return names;
  }

  [[nodiscard]] std::string load(const std::string& name) const { return contents(folder_ / name); }

  /// A pipeline fails if any part of it does. The time limit only turns a hang into a failure.
  [[nodiscard]] Outcome run(const std::string& script) const {
    const std::string setting =
        "PATH='" MULTROOT_COMMAND_DIR "':$PATH\nexport PARALLEL_HOME=$PWD OCTAVE_PATH=$PWD/.octave\n";
    save(".script", setting + script + '\n');
    const std::string command =
        "cd '" + folder_.string() + "' && timeout 200 bash -o pipefail .script </dev/null >.out 2>.err";
    const int status = std::system(command.c_str());  // NOLINT(concurrency-mt-unsafe): one thread
    return {WEXITSTATUS(status), load(".out"), load(".err")};
  }

  /// Octave is too large to ask of everyone who runs the tests; .ci/run installs it.
  [[nodiscard]] bool has_octave() const { return run("command -v octave").status == 0; }

  /// What a script that must succeed prints.
  [[nodiscard]] std::string output(const std::string& script) const {
    const Outcome outcome = run(script);
    EXPECT_EQ(outcome.status, 0) << script << '\n' << outcome.err;
    return outcome.out;
  }

 private:
  std::filesystem::path folder_;
};

}  // namespace multroot
