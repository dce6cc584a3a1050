// A ratio that is given as two named lists: num and den, or a filter's b and a.
#pragma once

#include <string_view>

#include "read/context.hpp"

namespace multroot::reading {

bool names_denominator(std::string_view name);

/// Whether lists of these names, in this order, are the two sides of a ratio.
bool name_two_sides(std::string_view first, std::string_view second);

/// The text from the line on which the other side of the list `name` is displayed, or nothing.
std::string_view find_displayed_side(std::string_view name, std::string_view text);

/// The ratio of two such lists, of which the first is called `name`.
Content named_ratio(std::string_view name, WrittenPolynomial first, WrittenPolynomial second,
                    Context& context);

}  // namespace multroot::reading
