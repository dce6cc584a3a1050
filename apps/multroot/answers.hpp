// Parses, solves and formats a chunk of questions: the part of the work that runs in parallel.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "console.hpp"
#include "inputs.hpp"
#include "settings.hpp"

namespace multroot::cli {

inline constexpr std::string_view kOutOfMemory =
    "out of memory; if memory is capped (ulimit -v), allow at least 300 MB";

struct Answers {
  /// For standard output, with the offset at which each record ends.
  std::string records;
  std::vector<std::size_t> ends;
  /// For standard error.
  std::string messages;
  /// The SVG document, if this chunk holds the polynomial to draw.
  std::optional<std::string> plot;
  bool any_error = false;
  bool any_uncertain = false;
};

struct Context {
  const Settings& settings;
  Console& console;
  /// The whole input is one polynomial: it gets all the threads, and its trace is shown as it comes.
  bool alone = false;
  /// Text records go to the same terminal as messages, so an error need not be shown twice.
  bool records_on_console = false;
};

/// A question that fails gives an error record, and the rest go on.
[[nodiscard]] Answers answer(std::span<const Question> questions, const Context& context);

}  // namespace multroot::cli
