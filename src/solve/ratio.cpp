// The order of the steps for a ratio: solve each side, cancel, and expand.
#include "multroot/ratio.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "multroot/multroot.hpp"
#include "noise/spelling.hpp"
#include "ratio/matching.hpp"
#include "ratio/partial_fractions.hpp"
#include "ratio/polynomial_part.hpp"
#include "ratio/refit.hpp"
#include "solve/check_options.hpp"
#include "support/trace.hpp"

namespace multroot {
namespace {

constexpr int kNumerator = 0;
constexpr int kDenominator = 1;
constexpr std::array kSideNames = {"numerator", "denominator"};
using Sides = std::array<Side, 2>;

/// Each side's share of the options.
std::array<Options, 2> split(const Options& options, const Sides& sides) {
  std::array<Options, 2> each{options, options};
  each[kNumerator].multiplicities.clear();
  each[kNumerator].start.clear();
  if (options.uncertainties.empty()) return each;
  const int above = count(sides[kNumerator].written.coefficients);
  const int below = count(sides[kDenominator].written.coefficients);
  if (count(options.uncertainties) != above + below) {
    throw InputError(printed("there are %d uncertainties for %d and %d coefficients; give one for each",
                             count(options.uncertainties), above, below));
  }
  each[kNumerator].uncertainties.resize(above);
  each[kDenominator].uncertainties.assign(options.uncertainties.begin() + above, options.uncertainties.end());
  return each;
}

void check_inverse_powers(const WrittenPolynomial& above, const WrittenPolynomial& below) {
  check_is_in_delays(above);
  check_is_in_delays(below);
  if (leading_zeros(below) > leading_zeros(above)) {
    throw InputError("the denominator has no constant term, so the ratio is not causal; write it in z");
  }
}

Result solve_side(int side, const Polynomial& polynomial, const Options& options) {
  trace(options, "the %s:", kSideNames[side]);
  return solve(polynomial, options);
}

/// Lowers the status to `status` if it was better, and adds the reason.
void remark(RatioResult& result, Status status, const std::string& reason) {
  if (reason.empty() || (result.status == Status::error && status != Status::error)) return;
  if (status == Status::error && result.status != Status::error) result.message.clear();
  result.status = std::max(result.status, status);
  result.message += (result.message.empty() ? "" : ". Also, ") + reason;
}

void take_remarks(RatioResult& result, const Sides& sides) {
  for (const int side : {kNumerator, kDenominator}) {
    const Result& own = sides[side].result;
    const std::string place = printed("in the %s, ", kSideNames[side]);
    if (!own.message.empty()) remark(result, own.status, place + own.message);
    if (!std::ranges::all_of(own.roots, [](const Root& root) { return is_finite(root.value); })) {
      remark(result, Status::error, place + "a root lies outside the range of a double; scale the variable");
    }
  }
}

void cancel(const std::vector<JointRoot>& roots, RatioResult& result) {
  for (const JointRoot& root : roots) {
    std::array<int, 2> order{};
    for (const Member& member : root.members) order[member.side] = member.root->multiplicity;
    const int common = std::ranges::min(order);
    if (common > 0) result.common.push_back(as_root(root, common));
    if (order[kNumerator] > common)
      result.zeros.push_back(as_root(root, order[kNumerator] - common, kNumerator));
    if (order[kDenominator] > common) {
      result.poles.push_back(as_root(root, order[kDenominator] - common, kDenominator));
    }
  }
}

/// Lists in 1/z of different lengths differ from the same lists in z by this power of z. It joins the roots
/// at zero, of which none counts as common, since zeros at the end of such a list are only padding.
void multiply_by_z(int power, RatioResult& result) {
  power += order_at_zero(result.zeros) - order_at_zero(result.poles);
  Root origin{0, std::abs(power), 0, 0};
  for (std::vector<Root>* roots : {&result.zeros, &result.poles, &result.common}) {
    std::erase_if(*roots, [&](const Root& root) {
      if (root.value != 0.0) return false;
      origin.error_bound = std::max(origin.error_bound, root.error_bound);
      origin.enclosure = std::max(origin.enclosure, root.enclosure);
      return true;
    });
  }
  if (power != 0) (power > 0 ? result.zeros : result.poles).push_back(origin);
}

ExtendedComplex leading_coefficient(const Side& side) {
  return value_of(side.written.coefficients[leading_zeros(side.written)]);
}

/// Relative to it. The error of a product's constant factor shows only among those that were carried.
double leading_error(const Side& side) {
  const Uncertainty& assumed = side.result.uncertainty;
  if (side.written.carried_errors.empty() || (assumed.given && assumed.relative == 0))
    return assumed.relative;
  const ExtendedReal& carried = side.written.carried_errors[leading_zeros(side.written)];
  return std::max(assumed.relative,
                  std::exp2(log2_modulus(carried) - log2_modulus(leading_coefficient(side))));
}

void expand(const Sides& sides, const Options& options, RatioResult& result) {
  const auto& [above, below] = sides;
  const ZerosPolesGain ratio{result.zeros,
                             result.poles,
                             leading_coefficient(above) / leading_coefficient(below),
                             leading_error(above) + leading_error(below),
                             is_real(above) && is_real(below),
                             result.variable == Variable::z_inverse};
  result.gain = rounded(in_units(ratio.gain)) + Complex(0, 0);  // -0 + 0 is 0
  result.terms = partial_fractions(ratio, options);
  result.direct = polynomial_part(ratio, above, below, !result.common.empty());

  const auto finite = [](Complex z) { return is_finite(z); };
  if (std::ranges::adjacent_find(result.poles, {}, &Root::value) != result.poles.end()) {
    remark(result, Status::uncertain, "two poles lie too close for doubles to give their partial fractions");
  } else if (!std::isnormal(largest_part(result.gain)) || !std::ranges::all_of(result.direct, finite) ||
             !std::ranges::all_of(result.terms, finite, &Term::coefficient)) {
    remark(result, Status::uncertain, "the gain or a partial fraction lies outside the range of a double");
  }
}

}  // namespace

RatioResult solve_ratio(const Ratio& ratio, const Options& options) {
  RatioResult result;
  const Sides sides{Side{PolynomialAccess::written(ratio.numerator), result.numerator},
                    Side{PolynomialAccess::written(ratio.denominator), result.denominator}};
  const WrittenPolynomial& above = sides[kNumerator].written;
  const WrittenPolynomial& below = sides[kDenominator].written;
  result.variable = below.variable ? below.variable : above.variable ? above.variable : options.variable;
  const bool inverse = result.variable == Variable::z_inverse;
  if (inverse) check_inverse_powers(above, below);

  std::array<Options, 2> each = split(options, sides);
  for (Options& own : each) own.variable = result.variable;
  result.numerator = solve_side(kNumerator, ratio.numerator, each[kNumerator]);
  result.denominator = solve_side(kDenominator, ratio.denominator, each[kDenominator]);
  take_remarks(result, sides);
  if (result.status == Status::error) return result;
  result.stable = result.denominator.stable;

  Matching matching = match_roots(sides, SidesOf::ratio, options);
  remark(result, Status::uncertain, matching.doubt);
  refit(sides, matching.roots);
  cancel(matching.roots, result);
  if (inverse) multiply_by_z(count(below.coefficients) - count(above.coefficients), result);
  for (std::vector<Root>* roots : {&result.zeros, &result.poles, &result.common}) sort_roots(*roots);
  expand(sides, options, result);
  return result;
}

}  // namespace multroot
