#include "ratio/stability.hpp"

#include <algorithm>

#include "exact/stability.hpp"
#include "ratio/side.hpp"

namespace multroot {
namespace {

/// Whether the root's whole enclosure is on the stable side (true), or on the edge and beyond it (false).
std::optional<bool> is_inside(const Root& root, Variable variable) {
  const Complex z = root.value;
  double depth = -z.real();
  double radius = root.enclosure;
  if (variable != Variable::s) {  // On an axis |z| is exact, so that a root at exactly 1 is on the edge.
    depth = 1 - std::abs(z);
    if (z.real() != 0 && z.imag() != 0) radius += 2 * kUnitRoundoff * std::abs(z);
    radius *= 1 + 4 * kUnitRoundoff;
  }
  if (!std::isfinite(depth)) return std::nullopt;
  if (depth > radius) return true;
  if (-depth >= radius) return false;
  return std::nullopt;
}

std::optional<bool> proved_by_enclosures(const std::vector<Root>& roots, Variable variable) {
  std::optional<bool> verdict = true;
  for (const Root& root : roots) {
    const std::optional<bool> inside = is_inside(root, variable);
    if (inside == false) return false;
    if (!inside) verdict.reset();
  }
  return verdict;
}

bool has_decimals(const Coefficient& c) {
  return c.re.notation == Numeral::Notation::decimal || c.im.notation == Numeral::Notation::decimal;
}

/// A leading 0.0000 may stand for a small number, which adds a huge root that has no enclosure.
bool degree_is_open(const WrittenPolynomial& written, const Options& options, const Uncertainty& assumed) {
  for (int j = 0; is_zero(written.coefficients[j]); ++j) {
    if (assumed.kind == Uncertainty::Kind::decimals && has_decimals(written.coefficients[j])) return true;
    if (!options.uncertainties.empty() && options.uncertainties[j] > 0) return true;
    if (!written.carried_errors.empty() && !is_zero(written.carried_errors[j])) return true;
  }
  return false;
}

/// Whether no rounding is left open but that of holding short decimals in doubles, as for s^2 + 0.25.
bool is_surely_as_typed(const WrittenPolynomial& written, const Uncertainty& assumed) {
  return assumed.kind == Uncertainty::Kind::double_precision && assumed.relative <= 2 * kUnitRoundoff &&
         !has_irrational(written);
}

std::optional<bool> decided_exactly(const Side& side, const Options& options) {
  std::optional<IntegerPolynomial> p = integer_polynomial(side.written);
  if (!p) return std::nullopt;
  const std::optional<bool> stable = is_stable(*std::move(p), *side.result.variable, options);
  // Decimals that were only taken to be exact may yet be rounded, and that can cost stability.
  const bool surely_exact =
      side.result.uncertainty.given || std::ranges::none_of(side.written.coefficients, has_decimals);
  return stable == true && !surely_exact ? std::nullopt : stable;
}

}  // namespace

void decide_stability(const WrittenPolynomial& written, const Options& options, Result& result) {
  result.variable = written.variable ? written.variable : options.variable;
  if (!result.variable || result.status == Status::error) return;
  if (!result.stable) result.stable = proved_by_enclosures(result.roots, *result.variable);
  if (!result.stable &&
      (is_exact(Side{written, result}) || is_surely_as_typed(written, result.uncertainty))) {
    result.stable = decided_exactly({written, result}, options);
  }
  if (result.stable == true && degree_is_open(written, options, result.uncertainty)) result.stable.reset();
}

}  // namespace multroot
