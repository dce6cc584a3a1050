// Expressions and equations in one variable, such as s(s + 1)^2 + 6, 2x^2 = 5 and Eq(x**2, 4).
#pragma once

#include <optional>
#include <string_view>

#include "read/context.hpp"
#include "read/text/cursor.hpp"

namespace multroot::reading {

/// Whether text is an expression, and not a list with a typing error.
bool is_expression(std::string_view text);

/// Passes an expression or an equation.
Content read_expression(Cursor& cursor, Context& context);

/// Fails if anything but a mark of punctuation follows.
Content read_whole_expression(std::string_view text, Context& context);

/// Whether `name` = `value` is an equation, as "x = 4" and "x = x^2 - 1" are, and not the naming of a
/// polynomial. Fails if it may be either, as "x2 = 9x + 1" may.
bool is_equation(std::string_view name, std::string_view value, Context& context);

/// Whether a name is one that people give to the unknown of an equation.
bool is_usual_unknown(std::string_view name);

}  // namespace multroot::reading
