#include "enclose/root_bound.hpp"

#include <algorithm>

namespace multroot::enclosing {

// Van Vleck's bound. Let b_0, b_1, ... be the coefficients from that of x^k down, with L higher powers above
// them, and let R be the kth smallest modulus of a root. Divide by the product of 1 - x / z over the L + 1
// largest roots. The quotient has no term in x^k, so |b_0| <= sum over i >= 1 of C(L + i, i) |b_i| / R^i.
// That fails if every term is under 2^-i |b_0|, and hence R <= 2 max (C(L + i, i) |b_i / b_0|)^(1/i).
RootBound bound_roots(const Uncertain& q) {
  const ScaledPolynomial& p = q.p;
  const int n = p.degree;
  const auto size = [&](int j) { return modulus(rounded(p.coefficients[j])); };
  const auto least = [&](int j) { return size(j) * (1 - kMargin) - q.limits[j]; };
  int first = 0;
  while (first <= n && !(least(first) > 0)) ++first;
  if (first > n) return {};

  const double higher = count(q.leading) + first;
  double log_factor = -std::log2(least(first)) - p.exponent[first];
  double log_radius = -kInfinity;
  for (int j = first + 1; j <= n + count(q.trailing); ++j) {
    const int i = j - first;
    const Magnitude largest =
        j <= n ? Magnitude{size(j) + q.limits[j], p.exponent[j]} : q.trailing[j - n - 1];
    log_factor += std::log2((higher + i) / i);
    log_radius = std::max(log_radius, (log_factor + std::log2(largest.mantissa) + largest.exponent) / i);
  }
  return {n + q.zeros - first, std::exp2(1 + log_radius + kMargin)};
}

}  // namespace multroot::enclosing
