// A structure, refined and measured, as the judge sees it.
#pragma once

#include <string>
#include <vector>

#include "aberth/aberth.hpp"
#include "pejroot/sensitivity.hpp"
#include "poly/geometry.hpp"

namespace multroot {

struct Candidate {
  Guess guess;
  /// The largest residual, in units of noise. Simple roots fit any polynomial, at level 0.
  double level = 0;
  bool converged = true;
  /// For each root, how far noise of level one moves it, and its nearest neighbour.
  std::vector<double> reach{};
  std::vector<Neighbour> neighbours{};
  Splitting splitting{};
  /// Only for the roots that Aberth's iteration found.
  std::vector<Evaluation<Complex>> evaluations{};
};

inline int distinct(const Candidate& c) { return count(c.guess.roots); }

/// Fills in everything past `converged`.
void measure(const ScaledPolynomial& p, const Refinement& refinement, Candidate& candidate);

Candidate simple_candidate(const ScaledPolynomial& p, const SimpleRoots& simple);

/// The gap between root i and its neighbour over the sum of their reaches: the noise level at which
/// they could meet. Without i, the least over all roots.
double room(const Candidate& c, int i);
double room(const Candidate& c);

/// Whether each root of `guess` lies by a root of c with its multiplicity.
bool same_structure(const Candidate& c, const Guess& guess);

std::vector<int> sorted(std::vector<int> multiplicities);

/// Such as "[5, 3, 1x12]".
std::string describe_structure(const std::vector<int>& multiplicities);

}  // namespace multroot
