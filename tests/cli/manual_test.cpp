// Keeps the manual true. In a ```console block, each "$ " line that runs multroot, scripts/run, Octave or
// a file given on the page is run, and must print what follows it.
#include <algorithm>
#include <charconv>
#include <cmath>
#include <optional>
#include <vector>

#include "cli/shell.hpp"

namespace multroot {
namespace {

/// Figures at the level of rounding, and a root's last digits, differ between processors.
constexpr double kRounding = 1e-13;

struct Example {
  std::string command;
  std::string output;
};

std::vector<Example> examples_in(const std::string& page) {
  std::vector<Example> examples;
  std::istringstream lines(page);
  bool in_console = false;
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("```")) {
      in_console = line == "```console";
    } else if (in_console && line.starts_with("$ ")) {
      examples.push_back({line.substr(2), ""});
    } else if (in_console && !examples.empty()) {
      Example& last = examples.back();
      if (last.command.ends_with('\\') || last.command.ends_with('|')) {
        last.command += '\n' + line;
      } else {
        last.output += line + '\n';
      }
    }
  }
  return examples;
}

/// Skips white space, and then takes a number if there is one.
std::optional<double> take_number(std::string_view& text) {
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \t")));
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc{} || !std::isfinite(value)) return std::nullopt;
  text.remove_prefix(static_cast<std::size_t>(end - text.data()));
  return value;
}

bool same_but_for_rounding(std::string_view a, std::string_view b) {
  while (true) {
    const std::optional<double> x = take_number(a);
    const std::optional<double> y = take_number(b);
    if (x && y && std::abs(*x - *y) <= kRounding * std::max(1.0, std::abs(*x))) continue;
    if (x || y) return false;
    if (a.empty() || b.empty() || a[0] != b[0]) return a == b;
    a.remove_prefix(1);
    b.remove_prefix(1);
  }
}

bool is_ours(const std::string& command, const std::vector<std::string>& files_on_page) {
  const auto has = [&](const std::string& text) { return command.find(text) != std::string::npos; };
  const auto runs = [&](const std::string& name) { return command.starts_with(name) || has("| " + name); };
  return runs("multroot ") || runs("build/multroot ") || runs("scripts/run ") || runs("octave ") ||
         std::ranges::any_of(files_on_page, has);
}

std::vector<std::string> pages() {
  std::vector<std::string> names{"README.md"};
  for (const auto& entry : std::filesystem::directory_iterator(MULTROOT_SOURCE_DIR "/docs")) {
    const std::string page = contents(entry.path());
    if (!examples_in(page).empty()) names.push_back("docs/" + entry.path().filename().string());
  }
  std::ranges::sort(names);
  return names;
}

class Manual : public Shell, public testing::WithParamInterface<std::string> {};

TEST_P(Manual, ExamplesPrintWhatThePageShows) {
  const std::string page = contents(MULTROOT_SOURCE_DIR "/" + GetParam());
  const std::vector<std::string> files = save_files_of(page);
  save("scripts/run", "#!/bin/sh\nexec multroot \"$@\"\n");
  ASSERT_EQ(run("chmod +x scripts/run; mkdir docs build; cp scripts/run build/multroot").status, 0);

  int checked = 0;
  for (const auto& [command, shown] : examples_in(page)) {
    if (!is_ours(command, files)) continue;
    // Octave is too large to ask of everyone who runs the tests; .ci/run installs it.
    if (command.starts_with("octave") && run("command -v octave").status != 0) continue;
    const std::string printed = run("exec 2>&1\n" + command).out;
    EXPECT_TRUE(same_but_for_rounding(shown, printed)) << "$ " << command << '\n' << printed;
    ++checked;
  }
  EXPECT_GT(checked, 0);
}

INSTANTIATE_TEST_SUITE_P(Pages, Manual, testing::ValuesIn(pages()));

TEST(ManualComparison, ForgivesOnlyAlignmentAndRounding) {
  EXPECT_TRUE(same_but_for_rounding("  3  0 error 2e-16\n", "3.0000000000000004 0 error 0\n"));
  EXPECT_FALSE(same_but_for_rounding("3 0 2\n", "3 0 1\n"));
  EXPECT_FALSE(same_but_for_rounding("2e-06\n", "3e-06\n"));
  EXPECT_FALSE(same_but_for_rounding("ok\n", "ok\nmore\n"));
  EXPECT_FALSE(same_but_for_rounding("ok\n", "no\n"));
}

}  // namespace
}  // namespace multroot
