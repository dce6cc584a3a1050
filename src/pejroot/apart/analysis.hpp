// What noise does to a fit whose roots stand apart, from each root's own problem: O(n^2) time and O(n)
// memory, where the QR factorisation of the whole Jacobian takes O(n k^2) and O(n k).
#pragma once

#include <span>
#include <vector>

#include "pejroot/apart/local_problem.hpp"

namespace multroot {

/// For one root z of multiplicity m, in deviations of the noise.
struct LocalRoot {
  Complex step;          ///< to its best place
  double deviation = 0;  ///< of that place
  /// Entry o - 2 is for the change z^o G / (x - z)^o, o = 2 ... m, by which the root opens into a cluster.
  struct Opening {
    double length = 0;  ///< of that change, less what the lower orders can mimic
    Complex residual;   ///< how far the residual goes along it
  };
  std::vector<Opening> openings{};
};

/// chi^2, for which noise alone gives m - 1 on average.
double misfit_of(const LocalRoot& root);

class LocalAnalysis {
 public:
  /// For the product G of `guess` with the leading coefficient `lead`, and difference = G - p, both in p's
  /// units. p must outlive this. The difference need not be as small as the noise.
  LocalAnalysis(const ScaledPolynomial& p, const Guess& guess, Complex lead, std::vector<Complex> difference);

  /// For coefficients with these standard deviations.
  [[nodiscard]] std::vector<LocalRoot> roots(std::span<const double> deviation) const;

  /// How far each root can be from that of a polynomial with this structure within `limit` of p, to first
  /// order.
  [[nodiscard]] std::vector<double> reach(std::span<const double> deviation,
                                          std::span<const double> limit) const;

  /// A lower bound on the log of the product of 1 / |R_ii|, where J / deviation = QR for moves of the roots
  /// and a relative change of the leading coefficient. It is exact if only one root is multiple. `roots` are
  /// those for the same deviations.
  [[nodiscard]] double log_volume(std::span<const double> deviation, std::span<const LocalRoot> roots) const;

 private:
  [[nodiscard]] LocalProblem problem(int i, std::span<const double> deviation) const;

  const ScaledPolynomial& p_;
  std::vector<Complex> z_;
  std::vector<int> multiplicities_;
  Complex lead_;
  std::vector<Complex> difference_;
  /// The root whose results, conjugated, serve for this one; itself if they have to be worked out.
  std::vector<int> source_;
  std::vector<Extended<Complex>> cofactors_;
};

}  // namespace multroot
