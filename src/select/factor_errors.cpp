#include "select/factor_errors.hpp"

#include <algorithm>

#include "select/priors.hpp"

namespace multroot {
namespace {

/// Multiplying out in double leaves no errors above this level.
constexpr double kHighestProductLevel = 1e-9;
/// With a larger chi^2 for each coefficient, a structure fits at no level of noise.
constexpr double kMostUneven = 1e3;

bool has_multiple_roots_of(const Fit& closed, const Fit& opened) {
  for (int i = 0; i < opened.distinct(); ++i) {
    const int m = opened.guess.multiplicities[i];
    if (m > 1 && multiplicity_near(closed, opened.roots[i]) != m) return false;
  }
  return true;
}

}  // namespace

void credit_factor_errors(Candidate& closed, const Candidate& opened) {
  if (distinct(opened) <= distinct(closed) || is_simple(opened) || !closed.model->computed) return;
  if (closed.model->printer != opened.model->printer || closed.model->level > kHighestProductLevel) return;
  if (!opened.model->ordinary || !has_multiple_roots_of(*closed.fit, *opened.fit)) return;
  if (closed.linearization.misfit > kMostUneven * closed.observation->p.degree) return;
  const auto hypothesis = std::ranges::find(closed.hypotheses, closed.model, &Hypothesis::model);
  if (hypothesis == closed.hypotheses.end()) return;

  // Of the `all` dimensions of the residual of `closed`, `inside` lie in the opened factors. The rest get the
  // noise of `opened`, and those inside get the variance (chi^2_closed - chi^2_opened) / inside, in its
  // units.
  const Observation& observation = *closed.observation;
  const int all = freedom_of(closed);
  const int inside = all - freedom_of(opened);
  const double ratio = ratio_of(*closed.model, *opened.model).mean;
  const double variance =
      (closed.linearization.misfit * squared(ratio) - opened.linearization.misfit) / inside;
  const double gain = all * std::log(ratio) - inside * (std::log(std::max(1.0, variance)) + 1) / 2;
  const double credited = closed.best.base + opened.best.misfit + observation.independence * gain +
                          std::log(prior::kErrorsInFirstFactors);
  if (!(variance < kInfinity)) return;
  hypothesis->evidence.own = log_sum(hypothesis->evidence.own, credited);
  closed.evidence.own = log_sum(closed.evidence.own, credited);
}

}  // namespace multroot
