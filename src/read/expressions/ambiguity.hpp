// Spellings that the grammar could read, and that people and tools mean in two ways.
#pragma once

#include <string_view>

#include "read/text/cursor.hpp"

namespace multroot::reading {

/// An operand that another follows with no operator between them.
struct Juxtaposition {
  std::string_view operand;
  bool is_divisor = false;
  /// What it multiplies or divides has no variable.
  bool after_constant = true;
};

/// Refuses 1/s(s + 1), 1/2i, 1.234(5) and 2\frac{1}{2}. It lets 1/2x and 1/2 (x + 1) pass, as halves.
void check_juxtaposition(const Juxtaposition& left, std::string_view right);

/// Watches the terms of a sum in which the variable has no power. Two bare numbers among them may be lost
/// superscripts, as in 1 + z-1, or the start of a list with a typing error, as in 1 -3 -2q.
class ConstantTerms {
 public:
  /// `before` is the sum up to this term, and `term` includes its sign.
  void take(std::string_view before, std::string_view term, std::string_view variable);
  void check() const;

 private:
  int count_ = 0;
  std::string_view lost_power_;
  std::string_view list_item_;
};

/// Whether text has a space that would part two items of a MATLAB list: "2 pi" and "1 -pi", but not
/// "1 - pi". Mathematica's "2 I" has none, nor has "1 + 2 i".
bool has_separating_space(std::string_view text);

}  // namespace multroot::reading
