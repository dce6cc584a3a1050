// Exact arithmetic on numbers as they were written, with a limit on each result's error.
#pragma once

#include <string>
#include <string_view>

#include "poly/written.hpp"

namespace multroot::reading {

/// What an operation on short numbers costs, counted in digits.
inline constexpr double kOperationCost = 30;

/// The digits of a numerator and its denominator together.
double count_digits(const Rational& a);

/// Does the arithmetic of one record, and counts its cost against the limits.
///
/// Adding the integer 0 and multiplying by 1, -1 or i keep a number's spelling. Any other result is
/// exact for the digits as typed, has the notation `fraction`, and inherits its operands' errors.
class Arithmetic {
 public:
  /// Sets the place in the text at which later refusals point.
  void locate(std::string_view where) { where_ = where; }
  [[nodiscard]] std::string_view place() const { return where_; }

  /// Fails if so many more digits would pass the limit on work.
  void check_room(double digits) const;
  /// The same, and counts them.
  void spend(double digits);

  /// A number's exact value, if that is not too long.
  Rational operand(const Numeral& a);
  Numeral result(Rational value, ExtendedReal error, bool irrational);

  Coefficient sum(const Coefficient& a, const Coefficient& b);
  Coefficient product(const Coefficient& a, const Coefficient& b);
  /// Fails if b may be zero.
  Coefficient quotient(const Coefficient& a, const Coefficient& b);
  Coefficient power(Coefficient base, int exponent);
  bool are_equal(const Coefficient& a, const Coefficient& b);

 private:
  Numeral sum(const Numeral& a, const Numeral& b);
  Numeral product(const Numeral& a, const Numeral& b);
  Numeral quotient(const Numeral& a, const Numeral& b);

  std::string_view where_;
  double spent_ = 0;
};

}  // namespace multroot::reading
