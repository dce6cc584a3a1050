// Keeps the manual true. In a ```console block, each "$ " line is run, and must print what follows it.
// Commands that are only to be read go in a ```sh block. tests/python runs the ```pycon blocks.
#include <algorithm>
#include <cctype>
#include <vector>

#include "cli/same_figures.hpp"
#include "cli/shell.hpp"

namespace multroot {
namespace {

const std::filesystem::path kRoot = MULTROOT_SOURCE_DIR;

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

/// The files that a page links to, outside its blocks of code.
std::vector<std::string> links_in(const std::string& page) {
  std::vector<std::string> links;
  std::istringstream lines(page);
  bool in_block = false;
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("```")) in_block = !in_block;
    if (in_block || line.starts_with("    ")) continue;
    for (std::size_t at = line.find("]("); at != std::string::npos; at = line.find("](", at + 1)) {
      const bool in_code = std::ranges::count(line.substr(0, at), '`') % 2 == 1;
      const std::string target = line.substr(at + 2, line.find_first_of(")#", at) - at - 2);
      if (!in_code && target.find("://") == std::string::npos) links.push_back(target);
    }
  }
  return links;
}

std::vector<std::string> pages() {
  std::vector<std::string> names{"README.md", "tests/cli/released_recipes.md"};
  for (const auto& entry : std::filesystem::recursive_directory_iterator(kRoot / "docs")) {
    if (entry.path().extension() == ".md") names.push_back(entry.path().lexically_relative(kRoot));
  }
  std::ranges::sort(names);
  return names;
}

std::string test_name(const testing::TestParamInfo<std::string>& page) {
  std::string name = page.param;
  std::ranges::replace_if(
      name, [](unsigned char c) { return std::isalnum(c) == 0; }, '_');
  return name;
}

class Manual : public Shell, public testing::WithParamInterface<std::string> {};

TEST_P(Manual, LinksLeadToFilesAndExamplesPrintWhatThePageShows) {
  const std::filesystem::path path = kRoot / GetParam();
  const std::string page = contents(path);
  ASSERT_FALSE(page.empty());
  for (const std::string& link : links_in(page)) EXPECT_TRUE(exists(path.parent_path() / link)) << link;

  save_files_of(page);
  save("scripts/run", "#!/bin/sh\nexec multroot \"$@\"\n");
  ASSERT_EQ(run("chmod +x scripts/run; mkdir docs build; cp scripts/run build/multroot").status, 0);
  for (const auto& [command, shown] : examples_in(page)) {
    if (command.starts_with("octave") && !has_octave()) continue;
    const std::string printed = run("exec 2>&1\n" + command).out;
    EXPECT_TRUE(same_figures(shown, printed)) << "$ " << command << '\n' << printed;
  }
}

INSTANTIATE_TEST_SUITE_P(Pages, Manual, testing::ValuesIn(pages()), test_name);

TEST(ManualPages, ExamplesAndLinksAreFound) {
  const std::string page = "[a](a.md#top) `[1](x)`\n```sh\n$ no [b](b)\n```\n```console\n$ a |\n b\nc\n```\n";
  EXPECT_EQ(links_in(page), std::vector<std::string>{"a.md"});
  const std::vector<Example> examples = examples_in(page);
  ASSERT_EQ(examples.size(), 1);
  EXPECT_EQ(examples[0].command, "a |\n b");
  EXPECT_EQ(examples[0].output, "c\n");
}

TEST(ManualComparison, ForgivesAlignmentAndLastDigits) {
  EXPECT_TRUE(same_figures("  3  0 error 2e-16\n", "3.0000000000000004 0 error 2e-16\n"));
  EXPECT_TRUE(same_figures("6.791063444947537e-30", "6.791063444948112e-30"));
  EXPECT_TRUE(same_figures("3.5e-16", "3.6e-16"));
  EXPECT_TRUE(same_figures("1.41421356237309504880169", "1.41421356237309504880172"));
}

TEST(ManualComparison, ForgivesNothingElseHoweverSmall) {
  EXPECT_FALSE(same_figures("2e-14", "3e-14"));
  EXPECT_FALSE(same_figures("3.5e-16", "3.7e-16"));
  EXPECT_FALSE(same_figures("3.5e-16", "3.5e-30"));
  EXPECT_FALSE(same_figures("2e-16", "0"));
  EXPECT_FALSE(same_figures("1.1", "1.2"));
  EXPECT_FALSE(same_figures("3 0 20\n", "3 0 21\n"));
  EXPECT_FALSE(same_figures("1.41421356237309504880169", "1.41421356237309504990169"));
  EXPECT_FALSE(same_figures("1.41421356237309504880169e5", "1.41421356237309504880169e6"));
  EXPECT_FALSE(same_figures("1.41421356237309504880169", "1.4142135623730951"));
  EXPECT_FALSE(same_figures("1e500", "1e501"));
  EXPECT_FALSE(same_figures("ok\n", "ok\nmore\n"));
  EXPECT_FALSE(same_figures("ok\n", "no\n"));
}

}  // namespace
}  // namespace multroot
