#pragma once

#include <complex>
#include <cstddef>
#include <limits>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "multroot/options.hpp"

namespace multroot {

/// A root in more digits, or with a larger exponent, than a double holds.
struct Decimal {
  std::string re;
  std::string im;
  std::string error_bound;
};

struct Root {
  std::complex<double> value;
  int multiplicity = 1;
  /// How far, to first order, the assumed uncertainty can move the root while the structure holds.
  /// Infinite where the data say nothing of its place.
  double error_bound = 0;
  /// A proved radius about `value`. The roots of any polynomial within the uncertainty can be dealt out to
  /// these discs, each getting as many as its multiplicity, whether or not the structure holds.
  double enclosure = std::numeric_limits<double>::infinity();
  /// Set with `Options::precision`, and where a double cannot tell the root from its neighbour.
  std::optional<Decimal> decimal{};
};

/// Lets `auto [value, multiplicity, error_bound] = root` bind the first three fields.
template <std::size_t Index, class AnyRoot>
requires std::is_base_of_v<Root, std::remove_cvref_t<AnyRoot>>
constexpr auto&& get(AnyRoot&& root) {
  if constexpr (Index == 0) {
    return std::forward<AnyRoot>(root).value;
  } else if constexpr (Index == 1) {
    return std::forward<AnyRoot>(root).multiplicity;
  } else {
    return std::forward<AnyRoot>(root).error_bound;
  }
}

enum class Status {
  ok,
  uncertain,  ///< The best answer found is given, and `message` says what leaves it in doubt.
  error,      ///< There is no answer, and `message` says why.
};

/// What was assumed of the coefficients.
struct Uncertainty {
  enum class Kind {
    exact,
    double_precision,
    single_precision,
    significant_digits,
    decimals,
    tolerance,
    per_coefficient,
  };

  Kind kind = Kind::exact;
  /// Stated by an option or by the file, not inferred from the spelling.
  bool given = false;
  /// The count for `significant_digits` and `decimals`; otherwise 0.
  int digits = 0;
  /// The largest error assumed of a coefficient, relative to its size.
  double relative = 0;
  /// The same in plain words, such as "coefficients taken as rounded to 7 digits".
  std::string description;
};

/// Another structure that fits, or that would under another reading of the digits.
struct Alternative {
  std::vector<Root> roots;
  double backward_error = 0;
  /// When this structure holds, and the flag that gives it.
  std::string note;
};

struct Result {
  Status status = Status::ok;
  std::string message;
  int degree = 0;
  /// The distinct roots, sorted by real and then imaginary part.
  std::vector<Root> roots;
  /// |W (G(z) - a)|_2 for the monic input a and these roots z, with w_j = min(1, 1/|a_j|).
  double backward_error = 0;
  /// 1 / sigma_min(W J(z)), the structure-preserving condition number.
  double condition_number = 0;
  /// 2 * condition_number * the larger of the backward error and the uncertainty in its norm.
  double forward_error = 0;
  Uncertainty uncertainty;
  std::vector<Alternative> alternatives;
  /// The largest |c G_j(z) - a_j| over the size of coefficient j, for the fitted leading coefficient c.
  /// Unlike `backward_error`, it does not change when x or the polynomial is scaled.
  double relative_backward_error = 0;
  /// Known if an option or an expression names it.
  std::optional<Variable> variable{};
  /// With a known `variable`: true if every root is proved to lie strictly inside the left half plane (s) or
  /// the unit circle (z), false if one is proved not to, and empty if the digits do not decide.
  std::optional<bool> stable{};
};

}  // namespace multroot

template <>
struct std::tuple_size<multroot::Root> : std::integral_constant<std::size_t, 3> {};

template <std::size_t Index>
struct std::tuple_element<Index, multroot::Root>
    : std::tuple_element<Index, std::tuple<std::complex<double>, int, double>> {};
