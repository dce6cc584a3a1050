// Distinct roots, multiplicities and error bounds of a polynomial with inexact coefficients, after
// Z. Zeng, "Computing multiple roots of inexact polynomials", Math. Comp. 74 (2005).
//
// Bad input throws InputError; a numerical outcome is a Status. Nothing here prints or exits, and
// every function may be called from many threads at once.
#pragma once

#include <complex>
#include <span>
#include <vector>

#include "multroot/error.hpp"
#include "multroot/options.hpp"
#include "multroot/polynomial.hpp"
#include "multroot/ratio.hpp"
#include "multroot/result.hpp"

namespace multroot {

/// Finds the multiplicity structure, refines the roots on it, and says how far to trust them.
[[nodiscard]] Result solve(const Polynomial& polynomial, const Options& options = {});
[[nodiscard]] Result solve(std::span<const double> coefficients, const Options& options = {});
[[nodiscard]] Result solve(std::span<const std::complex<double>> coefficients, const Options& options = {});

/// A multiplicity structure with a place for each distinct root.
struct Structure {
  std::vector<std::complex<double>> roots;
  std::vector<int> multiplicities;
};

/// The paper's Algorithm II alone: a structure and rough roots, neither refined nor judged.
/// Of the options it uses the three thresholds. Empty if the coefficients do not fit in doubles.
[[nodiscard]] Structure gcd_root(const Polynomial& polynomial, const Options& options = {});

/// The paper's Algorithm I alone: `solve` with `multiplicities` and `start` taken from `start`.
[[nodiscard]] Result pej_root(const Polynomial& polynomial, const Structure& start,
                              const Options& options = {});

}  // namespace multroot
