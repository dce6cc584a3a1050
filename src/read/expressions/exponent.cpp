#include "read/expressions/exponent.hpp"

#include <string>

#include "read/numbers/irrational.hpp"
#include "read/numbers/uncertainty.hpp"
#include "read/text/cursor.hpp"
#include "read/text/limits.hpp"

namespace multroot::reading {

void raise(Fraction& base, const Fraction& exponent, Arithmetic& arithmetic) {
  const Coefficient& written = exponent.top.scale;
  if (!is_constant(exponent) || !is_zero(written.im.value)) reject_exponent(arithmetic.place());
  const Rational value = arithmetic.operand(written.re);
  if (value.get_den() != 1) {
    if (!is_constant(base)) {
      fail(arithmetic.place(),
           "a power of the variable must be a whole number, and no root may hold the variable");
    }
    if (!is_zero(error_of(written.re)) || value.get_den() > kMaxRootIndex) {
      fail(arithmetic.place(),
           "a power must be a whole number, or an exact fraction whose denominator is at most " +
               std::to_string(kMaxRootIndex));
    }
    base.top.scale = root(base.top.scale, static_cast<int>(value.get_den().get_si()), arithmetic);
  }
  if (abs(value.get_num()) > kMaxExponent) {
    if (!is_constant(base)) check_power(arithmetic.place(), kMaxExponent);
    fail(arithmetic.place(), "this power is past the limit of " + std::to_string(kMaxExponent));
  }
  raise(base, static_cast<int>(value.get_num().get_si()), arithmetic);
}

void reject_exponent(std::string_view where) {
  fail(where, "a power must be a real number, such as 2 or (-1)");
}

}  // namespace multroot::reading
