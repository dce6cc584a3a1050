#include "exact/square_free.hpp"

#include "exact/gcd.hpp"

namespace multroot {

// Yun's algorithm. At step m, `rest` has each root of multiplicity k >= m once, and
// slope / rest is the sum of (k - m + 1) / (x - root).
std::vector<SquareFreeFactor> square_free_factors(IntegerPolynomial p, const Checkpoint& checkpoint) {
  std::vector<SquareFreeFactor> factors;
  if (degree(p) < 1) return factors;
  IntegerPolynomial slope = derivative(p);
  IntegerPolynomial common = gcd(p, slope, checkpoint);
  if (degree(common) == 0) {
    factors.push_back({std::move(p), 1});
    return factors;
  }
  IntegerPolynomial rest = quotient(std::move(p), common, checkpoint).value();
  for (int m = 1; degree(rest) > 0; ++m) {
    slope = difference(quotient(std::move(slope), common, checkpoint).value(), derivative(rest));
    common = gcd(rest, slope, checkpoint);
    rest = quotient(std::move(rest), common, checkpoint).value();
    if (degree(common) > 0) factors.push_back({common, m});
  }
  return factors;
}

}  // namespace multroot
