// The grammar of expressions, which are evaluated as they are read:
//
//     sum     = term {(+ | -) term}
//     term    = power {[* | /] power}
//     power   = operand [^ exponent]
//     operand = number | name | (sum) | sqrt operand | \frac operand operand
#pragma once

#include <cstddef>
#include <string_view>

#include "read/expressions/fraction.hpp"
#include "read/expressions/names.hpp"

namespace multroot::reading {

class ExpressionParser {
 public:
  /// `point` is the decimal mark.
  ExpressionParser(Arithmetic& arithmetic, char point) : arithmetic_(&arithmetic), point_(point) {}

  /// Passes one sum. All that one parser reads must have the same variable.
  Fraction read(Cursor& cursor);

  [[nodiscard]] const VariableName& variable() const { return variable_; }

 private:
  Fraction read_sum();
  Fraction read_term();
  Fraction read_signed_power(bool divisor);
  Fraction read_power(bool divisor);
  Fraction read_exponent();
  Fraction read_operand(bool divisor);
  bool read_number(Numeral& number, bool divisor);
  Fraction read_brackets();
  Fraction read_named();
  Fraction read_root();
  Fraction read_argument();

  Arithmetic& at(const Cursor& place);

  Arithmetic* arithmetic_;
  char point_;
  Cursor cursor_{{}};
  VariableName variable_;
  int depth_ = 0;
  std::size_t items_ = 0;
};

}  // namespace multroot::reading
