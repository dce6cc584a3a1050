// Transfer functions as MATLAB, Octave and python-control show them: a numerator over a bar of dashes
// over a denominator, between captions.
#pragma once

#include <optional>
#include <string_view>

#include "read/context.hpp"

namespace multroot::reading {

/// None if the text has neither such a bar nor such a caption.
std::optional<Content> read_transfer_function(std::string_view text, Context& context);

}  // namespace multroot::reading
