#include "pejroot/apart/refine_apart.hpp"

#include <utility>

#include "pejroot/apart/analysis.hpp"
#include "pejroot/coefficient_operator.hpp"
#include "poly/geometry.hpp"
#include "support/deadline.hpp"
#include "support/progress.hpp"
#include "support/trace.hpp"

namespace multroot {
namespace {

/// Convergence is quadratic from the centres of clusters.
constexpr int kMaxSteps = 8;
/// The iteration ends when no step is more than this part of how far the noise moves its root, ...
constexpr double kSettledStep = 0.05;
/// ... or when steps under this multiple stop shrinking: the noise is then double-double's own rounding.
constexpr double kRoundingStep = 100;
/// A root stands apart if the noise moves it by less than this part of the way to the next, ...
constexpr double kApart = 0.01;
/// ... and a start is of no use if a step is more than this part.
constexpr double kLongestStep = 0.3;

/// G(z) - p in p's units, with G's leading coefficient fitted. Leaves G in `fit.product`.
std::vector<Complex> fit_product(const ScaledPolynomial& p, std::span<const int> order,
                                 ComplexDoubleDouble& lead, Refinement& fit) {
  const std::vector<ComplexDoubleDouble> g = expand(p, lead, fit.guess.roots, order);
  fit.product = rounded(g);
  Complex inner = 0;
  double square = 0;
  for (int j = 0; j <= p.degree; ++j) {
    const double weight = 1 / squared(p.noise[j]);
    inner += std::conj(fit.product[j]) * rounded(g[j] - p.coefficients[j]) * weight;
    square += squared(fit.product[j]) * weight;
  }
  const ComplexDoubleDouble factor =
      to_double_double(1) - to_double_double((p.real ? inner.real() : inner) / square);
  lead = lead * factor;
  std::vector<Complex> difference(g.size());
  for (int j = 0; j <= p.degree; ++j) {
    fit.product[j] = rounded(g[j] * factor);
    difference[j] = rounded(g[j] * factor - p.coefficients[j]);
  }
  return difference;
}

/// The largest, over all roots; NaN counts as infinite.
struct Extremes {
  double step_in_deviations = 0;
  double step_in_gaps = 0;
  double deviation_in_gaps = 0;
  /// The root mean square of the readings that no move removes: the noise that they show, in units of
  /// p.noise.
  double level = 0;
};

Extremes extremes_of(const Guess& guess, std::span<const LocalRoot> roots, int degree) {
  const auto raise = [](double& largest, double x) {
    largest = std::isnan(x) ? kInfinity : std::max(largest, x);
  };
  const std::vector<Complex> z = rounded(guess.roots);
  const std::vector<Neighbour> neighbours = nearest_neighbours(z);
  Extremes most;
  double misfit = 0;
  for (int i = 0; i < count(roots); ++i) {
    const double gap = neighbours[i].distance;
    raise(most.step_in_deviations, modulus(roots[i].step) / roots[i].deviation);
    raise(most.step_in_gaps, modulus(roots[i].step) / gap);
    raise(most.deviation_in_gaps, roots[i].deviation / gap);
    misfit += misfit_of(roots[i]);
  }
  raise(most.level, std::sqrt(misfit / std::max(1, degree - count(roots))));
  return most;
}

}  // namespace

std::optional<ApartRefinement> refine_apart(const ScaledPolynomial& p, Guess start, const Options& options) {
  if (std::ranges::max(start.multiplicities) > kHighestApartMultiplicity) return std::nullopt;
  const std::vector<int> order = factor_order(start);
  ComplexDoubleDouble lead = p.coefficients[0];
  Refinement fit{.guess = std::move(start), .converged = true};
  double previous = kInfinity;
  for (fit.steps = 1; fit.steps <= kMaxSteps && !is_past_deadline(); ++fit.steps) {
    report_progress(options, p.degree, "refining the roots", 0);
    fit.residual = fit_product(p, order, lead, fit);
    const std::vector<LocalRoot> roots =
        LocalAnalysis(p, fit.guess, rounded(lead), fit.residual).roots(p.noise);
    const Extremes most = extremes_of(fit.guess, roots, p.degree);
    trace(options, "    root by root, step %d: length %.2e, misfit %.2e, in units of noise", fit.steps,
          most.step_in_deviations, most.level);
    if (!(most.step_in_gaps < kLongestStep && most.deviation_in_gaps < kApart)) return std::nullopt;

    const double step = most.step_in_deviations / std::max(1.0, most.level);
    const bool stagnant = step < kRoundingStep && 2 * step > previous;
    previous = step;
    if (step < kSettledStep || stagnant) {
      if (!(most.level * most.deviation_in_gaps < kApart)) return std::nullopt;
      for (int j = 0; j <= p.degree; ++j) fit.residual[j] /= p.noise[j];
      return ApartRefinement{std::move(fit), most.level};
    }
    for (int i = 0; i < count(roots); ++i) {
      const bool on_axis = p.real && fit.guess.roots[i].im.hi == 0;
      fit.guess.roots[i] =
          fit.guess.roots[i] + to_double_double(on_axis ? roots[i].step.real() : roots[i].step);
    }
  }
  return std::nullopt;
}

}  // namespace multroot
