#include "read/expressions/sparse.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "read/expressions/kronecker.hpp"
#include "read/numbers/uncertainty.hpp"
#include "read/text/limits.hpp"

namespace multroot::reading {
namespace {

/// Up to so many pairs of terms, multiplying each pair is the quicker way.
constexpr double kFewPairs = 64;
/// A power costs about this many times its own digits: they are packed, unpacked, and reached by squaring.
constexpr double kPowerCost = 3;

int span_of(const SparsePolynomial& p) { return highest_power(p) - lowest_power(p); }

/// About the digits that each further power of p adds to a coefficient.
double growth_of(const SparsePolynomial& p, Arithmetic& arithmetic) {
  double growth = 0;
  for (const auto& [power, c] : p) {
    for (const Numeral* part : {&c.re, &c.im}) {
      if (is_zero(part->value)) continue;
      const Rational value = arithmetic.operand(*part);
      const Rational height = std::max<Integer>(abs(value.get_num()), value.get_den());
      // An irrational number is rounded again and again, so only its size counts.
      const bool cut = is_irrational(*part);
      growth = std::max(growth, std::abs(log2_modulus(cut ? part->value : to_extended(height))));
    }
  }
  return growth * std::log10(2.0) + std::log10(count(p));
}

}  // namespace

void add_term(SparsePolynomial& p, int power, const Coefficient& value, Arithmetic& arithmetic) {
  const auto [place, fresh] = p.try_emplace(power, value);
  if (!fresh) place->second = arithmetic.sum(place->second, value);
}

SparsePolynomial product(const SparsePolynomial& a, const SparsePolynomial& b, Arithmetic& arithmetic) {
  check_power(arithmetic.place(), std::max(highest_power(a) + highest_power(b), 0) -
                                      std::min(lowest_power(a) + lowest_power(b), 0));
  const double pairs = static_cast<double>(count(a)) * count(b);
  if (pairs > kFewPairs && pairs > span_of(a) + span_of(b) + 1) return kronecker_product(a, b, arithmetic);
  arithmetic.spend(pairs * kOperationCost);
  SparsePolynomial total;
  for (const auto& [i, left] : a) {
    for (const auto& [j, right] : b) add_term(total, i + j, arithmetic.product(left, right), arithmetic);
  }
  return total;
}

SparsePolynomial power(SparsePolynomial base, int exponent, Arithmetic& arithmetic) {
  if (exponent == 1) return base;
  const double terms =
      std::min(static_cast<double>(exponent) * span_of(base) + 1, std::pow(count(base), exponent));
  arithmetic.check_room(kPowerCost * terms * exponent * growth_of(base, arithmetic));
  SparsePolynomial half = power(base, exponent / 2, arithmetic);
  half = product(half, half, arithmetic);
  return exponent % 2 == 0 ? half : product(half, base, arithmetic);
}

bool are_equal(const SparsePolynomial& a, const SparsePolynomial& b, Arithmetic& arithmetic) {
  return std::ranges::equal(a, b, [&](const auto& left, const auto& right) {
    return left.first == right.first && arithmetic.are_equal(left.second, right.second);
  });
}

}  // namespace multroot::reading
