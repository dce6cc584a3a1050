#include "exact/exact_structure.hpp"

#include <algorithm>
#include <utility>

#include "number/modular.hpp"

namespace multroot {
namespace {

/// Constant term first, with no leading zero; the zero polynomial is empty.
using Modular = std::vector<std::uint64_t>;

void trim(Modular& a) {
  while (!a.empty() && a.back() == 0) a.pop_back();
}

/// Returns a / b and leaves the remainder in a.
Modular divide(Modular& a, const Modular& b) {
  Modular quotient(std::max(0, count(a) - count(b) + 1));
  const std::uint64_t inverse = modular_power(b.back(), -1);
  for (int i = count(quotient) - 1; i >= 0; --i) {
    quotient[i] = a[i + count(b) - 1] * inverse % kPrime;
    const std::uint64_t factor = modular_negative(quotient[i]);
    for (int j = 0; factor != 0 && j < count(b); ++j) a[i + j] = (a[i + j] + factor * b[j]) % kPrime;
  }
  trim(a);
  return quotient;
}

Modular gcd(Modular a, Modular b) {
  while (!b.empty()) {
    divide(a, b);
    std::swap(a, b);
  }
  return a;
}

Modular derivative(const Modular& a) {
  Modular slope(a.size() - 1);
  for (std::size_t j = 1; j < a.size(); ++j) slope[j - 1] = a[j] * j % kPrime;
  return slope;
}

std::uint64_t residue(const Numeral& x) {
  const std::uint64_t value = x.numerator * modular_power(10, x.last_place) % kPrime;
  return x.denominator == 1 ? value : value * modular_power(x.denominator, -1) % kPrime;
}

}  // namespace

std::vector<int> exact_multiplicities(std::span<const Coefficient> coefficients) {
  const std::uint64_t imaginary_unit = modular_power(2, (kPrime - 1) / 4);  // 2 is not a square
  Modular p;
  for (const Coefficient& c : coefficients) {
    if (c.re.denominator == 0 || c.im.denominator == 0) return {};
    p.push_back((residue(c.re) + imaginary_unit * residue(c.im)) % kPrime);
  }
  if (p.front() == 0) return {};
  std::ranges::reverse(p);

  // With p'/p = w/v, the roots of multiplicity m are the common roots of v and w - m v'.
  Modular slope = derivative(p);
  const Modular u = gcd(p, slope);
  const Modular v = divide(p, u);
  const Modular v_slope = derivative(v);
  Modular w = divide(slope, u);
  std::vector<int> multiplicities;
  for (int m = 1; multiplicities.size() + 1 < v.size() && m < count(coefficients); ++m) {
    for (int j = 0; j < count(w); ++j) w[j] = (w[j] + modular_negative(v_slope[j])) % kPrime;
    Modular trimmed = w;
    trim(trimmed);
    multiplicities.insert(multiplicities.end(), gcd(v, trimmed).size() - 1, m);
  }
  return multiplicities;
}

}  // namespace multroot
