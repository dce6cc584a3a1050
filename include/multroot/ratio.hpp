// Transfer functions: zeros, poles, common roots, partial fractions and stability.
#pragma once

#include <complex>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "multroot/options.hpp"
#include "multroot/polynomial.hpp"
#include "multroot/result.hpp"

namespace multroot {

/// With `Variable::z_inverse`, each list of coefficients starts at the constant term, as for `filter`.
struct Ratio {
  Polynomial numerator;
  Polynomial denominator;
};

/// coefficient / (x - pole)^power, or coefficient / (1 - pole / z)^power for `Variable::z_inverse`.
struct Term {
  std::complex<double> pole;
  int power = 1;
  std::complex<double> coefficient;
  /// How far, to first order, the assumed uncertainty can move the coefficient while the structure holds.
  double error_bound = std::numeric_limits<double>::infinity();
};

struct RatioResult {
  Status status = Status::ok;
  std::string message;
  /// What is left after cancelling, sorted by real and then imaginary part. For `z_inverse` they are in z.
  std::vector<Root> zeros;
  std::vector<Root> poles;
  /// The roots that were cancelled, each with the multiplicity that was taken from both sides. One that is
  /// only partly cancelled has exactly the same value here as in `zeros` or `poles`, and in `terms`.
  std::vector<Root> common;
  /// k in k * prod(x - zero) / prod(x - pole).
  std::complex<double> gain;
  /// In the order of `poles`, and for each pole every power from 1 to its multiplicity. For `z_inverse`, a
  /// pole at zero is a delay: it shows in `direct` and has no term.
  std::vector<Term> terms;
  /// The polynomial part: from the highest power down, or for `z_inverse` from the constant term on.
  std::vector<std::complex<double>> direct;
  /// Each side on its own, before cancelling.
  Result numerator;
  Result denominator;
  /// Known if an option or an expression names it.
  std::optional<Variable> variable{};
  /// The denominator's `stable`: cancelling a pole does not make a system stable.
  std::optional<bool> stable{};
};

/// Reads a ratio in any form that the command accepts. A lone polynomial has the denominator 1.
/// Throws InputError, with line and column, for anything unreadable or ambiguous.
[[nodiscard]] Ratio read_ratio(std::string_view text, const ReadOptions& options = {});

/// Cancels the roots that the two sides share within their uncertainty, and expands what is left.
/// `digits`, `tolerance` and `exact` hold for both sides. `uncertainties` lists the numerator's and then the
/// denominator's. `multiplicities` and `start` are the denominator's.
[[nodiscard]] RatioResult solve_ratio(const Ratio& ratio, const Options& options = {});

}  // namespace multroot
