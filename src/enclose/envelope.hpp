// How much the value of a polynomial can change when its coefficients move within their limits.
#pragma once

#include <vector>

#include "enclose/enclose.hpp"
#include "enclose/magnitude.hpp"

namespace multroot::enclosing {

/// The uncertain polynomial in p's scaled variable. It is divided by x^t for its t trailing zeros, so
/// coefficient j goes with x^(n-j) throughout: the leading zeros have j < 0, and the trailing ones j > n.
struct Uncertain {
  const ScaledPolynomial& p;
  std::vector<double> limits;       ///< for j = 0 ... n, in p's units, with the error of storage
  std::vector<Magnitude> leading;   ///< for j = -1, -2, ... up to the last that is not a true zero
  std::vector<Magnitude> trailing;  ///< for j = n + 1, n + 2, ... likewise
  int zeros = 0;                    ///< t
};

Uncertain make_uncertain(const ScaledPolynomial& p, const EndZeros& ends);

/// The sum of limit_j |x|^(n-j) over the end zeros, at its largest for low <= |x| <= high.
Magnitude end_terms(const Uncertain& q, double low, double high);

/// E(|x|), the sum of e_j |x|^(n-j) over all j, where e_j is the limit for the end zeros.
class Envelope {
 public:
  /// `errors` holds e_0 ... e_n in p's units, none of them under q's limit.
  Envelope(const Uncertain& q, std::vector<double> errors);

  [[nodiscard]] int degree() const { return q_.p.degree; }

  /// At least E(|x|) for low <= |x| <= high.
  [[nodiscard]] Magnitude largest(double low, double high) const;

 private:
  [[nodiscard]] Magnitude middle_terms(double x) const;

  const Uncertain& q_;
  std::vector<double> errors_;  ///< as plain numbers if p is plain, and else in units
};

}  // namespace multroot::enclosing
