#include "ratio/reach.hpp"

#include <algorithm>
#include <cmath>

#include "noise/spelling.hpp"

namespace multroot {
namespace {

/// A bound that is more than this many times what rounding explains has another cause, and stands.
constexpr double kWidestMargin = 4;

/// Half a unit in the last digit, by whichever of a fixed place and a fixed count of digits is coarser.
ExtendedReal rounding_of(const Numeral& x, const Spelling& spelling) {
  if (!spelling.place) return {};
  const int place =
      is_zero(x.value) ? *spelling.place : std::max(*spelling.place, decade(x) + 1 - spelling.longest);
  const ExtendedReal ten = extend(DoubleDouble{10});
  const ExtendedReal half = extend(DoubleDouble{0.5});
  return place < 0 ? half / power(ten, -place) : half * power(ten, place);
}

/// The logarithms of |p(z)|, |p'(z)| and the most that rounding can add to p(z).
struct AtPoint {
  double value = 0;
  double slope = 0;
  double rounding = 0;
};

AtPoint evaluate_at(const WrittenPolynomial& written, Complex z) {
  const Spelling spelling = survey(written);
  const ExtendedComplex point = extend(to_double_double(z));
  const ExtendedReal size = extend(DoubleDouble{modulus(z)});
  ExtendedComplex value;
  ExtendedComplex slope;
  ExtendedReal rounding;
  for (const Coefficient& c : std::span(written.coefficients).subspan(leading_zeros(written))) {
    const bool monic = is_zero(value) && is_zero(slope) && rounded(in_units(value_of(c))) == 1.0;
    slope = multiply_add(slope, point, value);
    value = multiply_add(value, point, value_of(c));
    rounding = rounding * size;
    if (!monic) rounding = rounding + rounding_of(c.re, spelling);
    if (!is_zero(c.im.value)) rounding = rounding + rounding_of(c.im, spelling);
  }
  return {log2_modulus(value), log2_modulus(slope), log2_modulus(rounding)};
}

/// To first order, for a simple root. Of a product, the factor counts that has the root.
double rounding_reach(const WrittenPolynomial& written, Complex z) {
  if (written.factors.empty()) {
    const AtPoint at = evaluate_at(written, z);
    return written.carried_errors.empty() ? std::exp2(at.rounding - at.slope) : kInfinity;
  }
  const auto newton_step = [z](const WrittenFactor& factor) {
    const AtPoint at = evaluate_at(PolynomialAccess::written(factor.polynomial), z);
    return std::isinf(at.value) ? at.value : at.value - at.slope;
  };
  return rounding_reach(
      PolynomialAccess::written(std::ranges::min(written.factors, {}, newton_step).polynomial), z);
}

}  // namespace

double reach_of(const Side& side, const Root& root) {
  using Kind = Uncertainty::Kind;
  const Uncertainty& assumed = side.result.uncertainty;
  if (assumed.given || (assumed.kind != Kind::significant_digits && assumed.kind != Kind::decimals)) {
    return root.error_bound;
  }
  const double reach = rounding_reach(side.written, root.value);
  return reach < root.error_bound && reach * kWidestMargin > root.error_bound ? reach : root.error_bound;
}

}  // namespace multroot
