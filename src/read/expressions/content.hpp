// From the value of an expression to the lists of coefficients that the solver takes.
#pragma once

#include <string_view>

#include "read/context.hpp"
#include "read/expressions/fraction.hpp"

namespace multroot::reading {

/// `name` is that of the variable. An equation asks for zeros alone, so if it has a denominator it is left
/// without a variable, and gets no verdict on the stability of its poles.
Content to_content(Fraction value, std::string_view name, bool equation, Arithmetic& arithmetic);

}  // namespace multroot::reading
