// JSON objects: {"id": ..., "coefficients": [...]}, or with "numerator" and "denominator".
#pragma once

#include <string>
#include <string_view>

#include "read/context.hpp"
#include "read/text/cursor.hpp"

namespace multroot::reading {

/// Takes text that is not cleaned.
Content read_json_object(std::string_view text, Context& context);

/// Whether text starts as a JSON object does, and not as Mathematica's list.
bool starts_json_object(std::string_view text);

/// Passes a string in double quotes and returns its value.
std::string read_json_string(Cursor& cursor);

}  // namespace multroot::reading
