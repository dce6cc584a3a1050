#include "solve/exact_report.hpp"

#include <algorithm>

#include "exact/shown.hpp"
#include "pejroot/figures.hpp"
#include "support/deadline.hpp"

namespace multroot {
namespace {

using exact::ExactRoot;

bool fits_double(const ExactRoot& root) { return exact::fits_double(root.disc.centre); }

Root to_root(const ExactRoot& found) {
  Root root = exact::nearest_doubles(found.disc, found.multiplicity);
  if (found.digits > 0) root.decimal = exact::to_decimal(found.disc, found.digits);
  return root;
}

/// The paper's figures are about the roots as doubles, so they are infinite where doubles cannot hold those.
/// They are left so too when the time is up.
void add_figures(const ScaledPolynomial& p, int zeros, Result& result) {
  Guess guess;
  guess.roots.reserve(result.roots.size());
  guess.multiplicities.reserve(result.roots.size());
  result.backward_error = result.relative_backward_error = kInfinity;
  result.condition_number = result.forward_error = kInfinity;
  if (is_past_deadline()) return;
  for (const Root& root : result.roots) {
    if (root.value == 0.0) continue;
    const Complex scaled = shifted(root.value, -p.x_exponent);
    if (!std::isnormal(largest_part(scaled))) return;
    guess.roots.push_back(to_double_double(scaled));
    guess.multiplicities.push_back(root.multiplicity);
  }
  const Figures figures(p, zeros, guess);
  result.backward_error = figures.backward_error();
  result.relative_backward_error = figures.relative_backward_error();
  result.condition_number = figures.condition_number();
  if (std::isfinite(result.condition_number))
    result.forward_error = 2 * result.condition_number * result.backward_error;
}

}  // namespace

// The roots are within twice the polygon's largest radius of zero (Fujiwara).
void cover_all_roots(const ScaledPolynomial& p, double noise, std::vector<Root>& roots) {
  constexpr double kRoundedUp = 1.001;
  if (noise >= 1) return;
  const double reach = shifted(2 * p.radii.front() * (1 + noise) / (1 - noise), p.x_exponent);
  for (Root& root : roots) {
    if (!std::isinf(root.enclosure) || !is_finite(root.value)) continue;
    root.enclosure = kRoundedUp * (modulus(root.value) + reach);
  }
}

void report_exact_roots(const ScaledPolynomial& p, int zeros, exact::ExactRoots found, const Options& options,
                        Result& result) {
  std::vector<ExactRoot>& roots = found.roots;
  if (!options.precision && !std::ranges::all_of(roots, fits_double)) {
    result.status = Status::error;
    result.message = "a root lies outside the range of a double; ask for a precision, or scale the variable";
    result.roots.clear();
    return;
  }
  if (zeros > 0) roots.push_back({{{}, -kInfinity, true}, zeros, options.precision.value_or(0)});
  std::ranges::sort(
      roots, exact::comes_before, [](const ExactRoot& root) -> auto& { return root.disc.centre; });
  result.roots.resize(roots.size());
  std::ranges::transform(roots, result.roots.begin(), to_root);
  if (!found.finished) {
    result.status = Status::uncertain;
    result.message =
        is_past_deadline() ? "the time limit ended the work" : "too many roots are hard to separate";
    result.message += "; the multiplicities are proved, but the roots are unfinished";
    cover_all_roots(p, 0, result.roots);
  }
  add_figures(p, zeros, result);
}

}  // namespace multroot
