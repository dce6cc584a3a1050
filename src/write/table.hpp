// The rows of the text format, and short lists of roots for its # lines.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "multroot/result.hpp"

namespace multroot::writer {

struct Section {
  /// Shown on a # line above the roots, unless it is empty.
  std::string_view heading;
  std::span<const Root> roots;
};

/// The names of the four columns, and then each section that has roots, all aligned together.
void append_table(std::string& out, std::span<const Section> sections);

/// The error within which a root is still told from its neighbours in `all`, and has about six digits.
[[nodiscard]] double telling_error(const Root& root, std::span<const Root> all);

/// The first few roots with their multiplicities, for one line.
[[nodiscard]] std::string abridged(std::vector<Root> roots);

}  // namespace multroot::writer
