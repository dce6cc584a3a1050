#pragma once

#include <complex>
#include <string>
#include <vector>

namespace multroot {

struct Root {
  std::complex<double> value;
  int multiplicity = 1;
  /// How far, to first order, the assumed uncertainty can move the root while the structure holds.
  /// Infinite where the data say nothing of its place.
  double error_bound = 0;
};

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
};

}  // namespace multroot
