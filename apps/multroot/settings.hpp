// The command line, parsed and checked.
#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "multroot/options.hpp"
#include "read/records.hpp"
#include "write/plot/plot.hpp"

namespace multroot::cli {

enum class Format : std::uint8_t { text, json, csv };

struct Source {
  /// A file's name, "-" for standard input, or "expression".
  std::string name;
  /// The text of -e.
  std::optional<std::string> text{};
};

struct Settings {
  /// In the order given; never empty.
  std::vector<Source> sources;
  ReadSettings read;
  Options solve;
  Format format = Format::text;
  int jobs = 1;
  bool verbose = false;
  /// The file to draw in, or empty.
  std::string plot;
  writer::PlotOptions plot_options;
  /// What --help or --version asked for; if there is any, nothing else is done.
  std::string reply;
};

/// Options that are wrong whatever the input.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Throws UsageError.
[[nodiscard]] Settings parse_command_line(int argc, const char* const* argv);

}  // namespace multroot::cli
