// Lists, polynomials and ratios as source code has them: [1 2 3]', array([...], dtype=...), c(...),
// Float64[...], Polynomial([...], domain=...), Poly(x**2 - 1, x), [1] / [1 2], tf(1, [1 2]).
#pragma once

#include <optional>
#include <string_view>

#include "read/context.hpp"

namespace multroot::reading {

/// `name` is what the text was assigned to, if anything. None for other text.
std::optional<Content> read_source(std::string_view text, std::string_view name, Context& context);

}  // namespace multroot::reading
