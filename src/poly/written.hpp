// Coefficients as they were written: what the readers make and the solver starts from.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "multroot/options.hpp"
#include "multroot/polynomial.hpp"
#include "number/extended.hpp"
#include "number/rational.hpp"

namespace multroot {

/// People type constants with fewer significant digits than this, and tools print at least as many.
inline constexpr int kFewestRoundedDigits = 4;

inline constexpr int kMaxDegree = 100'000;

/// A significand that is too long to be held in place, or that arithmetic gave.
struct LongSignificand {
  Rational size;
  /// For the readers' arithmetic: a limit on the error that its operands passed on to the number.
  ExtendedReal inherited_error{};
  /// For the readers' arithmetic: an operand was a root or pi, and had to be cut short.
  bool irrational = false;
};

/// All the digits of a Numeral, without its sign and its power of ten. Read them with `exact_value`.
struct Significand {
  /// Up to 19 digits each, which need no allocation.
  std::uint64_t numerator = 0;
  std::uint64_t denominator = 1;
  /// If set, it stands in for both.
  std::shared_ptr<const LongSignificand> long_form{};
};

/// One real number and its spelling. The default is the integer 0, which stands for a part or a
/// term that was not written at all.
struct Numeral {
  enum class Notation : std::uint8_t {
    integer,   ///< digits alone, or with a bare point
    fraction,  ///< integer / integer
    decimal,   ///< with digits after a point, or an exponent
  };

  ExtendedReal value{};
  Notation notation = Notation::integer;
  /// Digits from the first that is not zero to the last written: 5 in 0.0012300, 3 in 100, 0 in 0.00.
  int digits = 0;
  /// The power of ten of the last digit written: -4 in 1.0000, 2 in 1.5e3, 0 in 100. A common factor
  /// counts as an exponent.
  int last_place = 0;
  /// Zeros that end the digits after the point: 4 in 1.0000 and 0.0000, 1 in 2.50e3, 0 in 100.
  int padding = 0;
  /// Written with an exponent of its own, as 1.5e3 is. A common factor does not count.
  bool scientific = false;
  /// Has a minus sign, as -0.000 has too.
  bool negative = false;
  /// `value` is a double that was given as such, and is exact; there is then no significand.
  bool binary = false;
  /// The exact value is the sign times significand * 10^last_place.
  Significand significand{};
};

/// The number with every digit that was written. This expands the exponent, so its cost grows with
/// |last_place|, which the readers keep to about a million.
Rational exact_value(const Numeral& numeral);

struct Coefficient {
  Numeral re{};
  Numeral im{};
};

inline bool is_zero(const Coefficient& c) { return is_zero(c.re.value) && is_zero(c.im.value); }

/// A factor that the writer set apart, such as (s + 0.1)^30.
struct WrittenFactor {
  Polynomial polynomial;
  int power = 1;
};

namespace detail {

struct WrittenPolynomial {
  /// From the highest power down, leading zeros included.
  std::vector<Coefficient> coefficients;
  /// The significant digits that the file itself claims for its coefficients.
  std::optional<int> stated_digits{};
  /// The file itself says that its coefficients are exact.
  bool stated_exact = false;
  /// Set if the text is an expression in s, z or z^-1.
  std::optional<Variable> variable{};
  /// If the coefficients were computed from rounded or irrational numbers, a limit on the error that each
  /// inherits; their spelling then means nothing. Otherwise empty.
  std::vector<ExtendedReal> carried_errors{};
  /// If the text is a product, its factors that are not constant. `coefficients` holds the whole product.
  std::vector<WrittenFactor> factors{};
  /// The caller held the coefficients as floats; each is given as the double of the same value.
  bool stated_single = false;
  /// The text is an expression, in any letter, so it fixes the powers itself and is no list.
  bool expression = false;
};

struct PolynomialAccess {
  /// Throws InputError if there is no coefficient, all are zero, or the degree is past kMaxDegree.
  static Polynomial make(WrittenPolynomial written);
  static const WrittenPolynomial& written(const Polynomial& polynomial) { return *polynomial.written_; }
};

}  // namespace detail

using detail::PolynomialAccess;
using detail::WrittenPolynomial;

}  // namespace multroot
