// All roots at once, as if they were simple: the Ehrlich-Aberth iteration, O(n^2) a sweep.
#pragma once

#include <vector>

#include "multroot/options.hpp"
#include "poly/evaluate.hpp"

namespace multroot {

struct SimpleRoots {
  std::vector<ComplexDoubleDouble> roots;
  /// The polynomial at each root, or at the iterate just before it.
  std::vector<Evaluation<Complex>> evaluations;
  /// How far the noise moves each root, to first order, plus what the iteration left undone.
  std::vector<double> reach;
  bool converged = true;
};

/// The roots of p as it stands, iterated in double and then in double-double. Needs degree >= 1.
SimpleRoots find_simple_roots(const ScaledPolynomial& p, const Options& options);

/// The roots of a small polynomial, in double alone. Empty if a coefficient is not finite or
/// the first or last is zero.
std::vector<Complex> rough_roots(std::span<const Complex> coefficients);

}  // namespace multroot
