// The residue route. With k distinct roots, p'/p = w/v with deg v = k, and the multiplicity of a root z
// of v is the residue w(z)/v'(z). v and w are the cofactors of the paper's equation (21), so its first GCD
// gives all the multiplicities, without the rest of the recursion (20).
#pragma once

#include <optional>
#include <vector>

#include "poly/scaled.hpp"

namespace multroot {

/// p'/p as a sum of residue / (x - pole).
struct PartialFractions {
  std::vector<Complex> poles;
  std::vector<Complex> residues;
};

/// Residues this close to whole numbers are worth refining even if the misfit is above the noise.
inline constexpr double kNearlyWhole = 0.2;

/// The largest distance from a residue to the nearest whole number.
double distance_from_integers(const PartialFractions& fractions);

/// The residues rounded to multiplicities that sum to `degree`, those that round to zero dropped.
/// Nothing if that takes more than the change of a residue or two by one.
std::optional<Guess> round_residues(const PartialFractions& fractions, int degree);

struct Cofactors {
  std::vector<Complex> v;  ///< monic, of degree k
  std::vector<Complex> w;  ///< of degree k - 1, leading with the degree of p
  /// The largest entry of p'v - pw, in units of the noise that it inherits from p. Noise finer than a
  /// double's rounding counts as that.
  double misfit = kInfinity;
};

/// The least-squares solution of p'v - pw = 0 for 1 <= k < degree, in O(n k^2). Its weights depend on the
/// solution, and are settled with care only if the misfit comes under `of_interest`.
Cofactors find_cofactors(const ScaledPolynomial& p, int k, double of_interest);

/// Empty if v is degenerate.
PartialFractions partial_fractions(const Cofactors& cofactors);

}  // namespace multroot
