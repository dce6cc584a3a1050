// One real number without its sign, in the spellings of many tools.
#pragma once

#include <optional>
#include <string_view>

#include "poly/written.hpp"
#include "read/text/cursor.hpp"

namespace multroot::reading {

struct Spelling {
  char point = '.';
  /// The number has its cell to itself, so "1 -2i" is one number and not two.
  bool alone = false;
  /// 0.1000-119 is a number, as it is not in an expression.
  bool fortran = true;
  /// 11/2 and 10^6 are numbers, and not arithmetic.
  bool fractions = true;
  /// So is 1.5*10^3.
  bool times_ten = true;
};

/// A number with no operator in it, as the grammar of expressions wants it.
inline constexpr Spelling kPlainNumber{.fortran = false, .fractions = false, .times_ten = false};

/// 12, .5, 1D3, 5.0 E-7, 8.5*^-7, 2.`20., 1.5*10^3, 10^6, 11/2, 1//2. Returns false, with the cursor
/// unmoved, if no number starts here; fails on one that is past a limit.
bool scan_unsigned(Cursor& cursor, Numeral& numeral, Spelling spelling);

/// a / divisor, for an `a` that is no decimal. Fails if the divisor is zero.
Numeral divide_by_digits(const Numeral& a, std::string_view divisor);

/// The fewest digits that Mathematica's precision marks in `text` claim, if they claim any.
std::optional<int> marked_precision(std::string_view text);

}  // namespace multroot::reading
