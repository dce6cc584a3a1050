// PejRoot's least-squares problem for one root alone, in O(n m^2) time for a root of multiplicity m.
//
// Write a change e of the product G in partial fractions: e / G = constant + the sum of b_o z^o / (x - z)^o
// over the roots z and the orders o = 1 ... m. Order 1 moves the root, and the higher orders open it into a
// cluster. The b_o of one root depend only on the value and the first m - 1 derivatives of e at that root. So
// they can be estimated from those m numbers, whatever the other roots do. The estimate has no bias; it only
// leaves unused what the noise at other roots tells of the noise at this one.
#pragma once

#include <span>
#include <vector>

#include "poly/scaled.hpp"

namespace multroot {

/// The derivatives are taken as the sums of e_j z^(n-j) P(j), for polynomials P of degree 0 ... m - 1 that
/// are orthonormal under the noise. Then independent noise gives m independent readings of unit variance, and
/// the reading of degree m - o responds to b_o and to no lower order.
class LocalProblem {
 public:
  /// `cofactor` is G / (x - z)^m at z. `deviation` is that of each coefficient's noise, in p's units.
  LocalProblem(const ScaledPolynomial& p, Complex z, int multiplicity, const Extended<Complex>& cofactor,
               std::span<const double> deviation);

  /// What b_order = 1 adds to its reading.
  [[nodiscard]] Complex response(int order) const { return responses_[order - 1]; }

  /// The readings of a change e in p's units; entry o - 1 is for order o.
  [[nodiscard]] std::vector<Complex> read(std::span<const Complex> e) const;

  /// The largest first reading of errors that are at most `limit` in each coefficient.
  [[nodiscard]] double largest_reading(std::span<const double> limit) const;

  /// The move of the root that removes this much of the first reading from G.
  [[nodiscard]] Complex move(Complex reading) const;

 private:
  [[nodiscard]] std::vector<double> choose_terms(const ScaledPolynomial& p);
  [[nodiscard]] std::span<const double> basis(int order) const;

  Complex z_;
  std::span<const double> deviation_;
  /// The coefficients whose terms matter at |z| are first_ ... first_ + size_ - 1, and top_ has the largest.
  int first_ = 0;
  int size_ = 0;
  int top_ = 0;
  std::vector<double> bases_;  ///< for each degree, P(j) times the deviation of term j
  std::vector<Complex> responses_;
};

/// G / (x - z_i)^m_i at z_i, for the product G that leads with `lead`, given in p's first unit.
Extended<Complex> cofactor_at(const ScaledPolynomial& p, Complex lead, const Guess& guess, int i);

}  // namespace multroot
