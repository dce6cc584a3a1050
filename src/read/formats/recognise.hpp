// Tells the format of one record from its content, and hands it to that format's reader.
#pragma once

#include <string_view>

#include "read/context.hpp"

namespace multroot::reading {

/// Takes cleaned text. Like every reader, it throws Failure.
Content read_text(std::string_view text, Context& context);

}  // namespace multroot::reading
