// MPSolve's .pol files.
#pragma once

#include <optional>
#include <string_view>

#include "read/context.hpp"

namespace multroot::reading {

/// None if the text is not in that format.
std::optional<WrittenPolynomial> read_pol(std::string_view text, Context& context);

}  // namespace multroot::reading
