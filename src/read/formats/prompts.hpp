// The prompts and commands that are pasted along with a tool's output.
#pragma once

#include <string_view>

#include "read/text/cursor.hpp"

namespace multroot::reading {

/// Passes empty lines, and the commands that were pasted above their output.
void skip_commands(Cursor& cursor);

/// Drops the waiting prompt, such as ">>", that ends a paste.
std::string_view without_last_prompt(std::string_view text);

/// A command above the data, such as Mathematica's CoefficientList, that lists the constant term first.
std::string_view find_ascending_command(std::string_view preamble);

}  // namespace multroot::reading
