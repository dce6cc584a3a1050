// Powers whose exponent is itself an expression.
#pragma once

#include <string_view>

#include "read/expressions/fraction.hpp"

namespace multroot::reading {

/// Any value may be raised to a whole number, and a real number also to a fraction.
void raise(Fraction& base, const Fraction& exponent, Arithmetic& arithmetic);

[[noreturn]] void reject_exponent(std::string_view where);

}  // namespace multroot::reading
