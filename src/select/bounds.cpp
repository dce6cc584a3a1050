#include "select/bounds.hpp"

#include <algorithm>

namespace multroot {
namespace {

/// Two roots with first-order bounds r1 and r2 can meet if their gap is under 2 (r1 + r2), since it is the
/// square of the gap that changes linearly with the coefficients. The rest is the margin of the error bounds.
constexpr double kLeastSeparation = 2.2;
/// The misfit shows only the errors across the manifold. Those along it, which move the roots, can be this
/// many times larger.
constexpr double kUnseenErrors = 4;
/// A design that computes its roots and then multiplies them out leaves this level, and no misfit at all.
constexpr double kLeastUnseenLevel = 1e-15;

void raise_to(std::vector<ExtendedReal>& limits, const std::vector<ExtendedReal>& others) {
  limits.resize(others.size());
  for (int j = 0; j < count(others); ++j) {
    if (log2_modulus(others[j]) > log2_modulus(limits[j])) limits[j] = others[j];
  }
}

void widen(Limits& limits, std::span<const NoiseModel* const> models) {
  for (const NoiseModel* model : models) {
    for (int j = 0; j < count(limits.each); ++j) limits.each[j] = std::max(limits.each[j], model->limit(j));
    raise_to(limits.ends.leading, model->printer->ends.leading);
    raise_to(limits.ends.trailing, model->printer->ends.trailing);
  }
}

/// With a the last coefficient of p and b the one after it, an m-fold root near zero lies at -b / (m a).
double reach_at_zero(const Observation& observation, const Limits& limits) {
  if (observation.zeros == 0 || is_zero(limits.ends.trailing.front())) return 0;
  const ScaledPolynomial& p = observation.p;
  const int unit = users_unit(p, p.degree) + p.x_exponent;
  return in_units(limits.ends.trailing.front(), unit).hi / (observation.zeros * p.polygon[p.degree]);
}

/// The error bound 1.1 r min(2, 1 + 4 r / g), for the first-order bound r and the separation g / (2 r). Two
/// roots a gap g apart move faster as they approach, and have moved by 2 r when they meet.
double beyond_first_order(double reach, double separation) {
  constexpr double kMargin = 1.1;
  return kMargin * reach * (1 + std::min(1.0, 2 / separation));
}

}  // namespace

Limits cover(std::span<const NoiseModel* const> models) {
  Limits limits{std::vector<double>(models.front()->printer->limit.size()), {}};
  widen(limits, models);
  return limits;
}

Limits cover_if_true(const Choice& choice) {
  Limits limits = cover(choice.open_if_true);
  const Candidate& answer = *choice.answer;
  if (!answer.model->computed || is_simple(answer)) return limits;
  // Uneven errors leave a larger misfit than their level suggests.
  const double shown = std::max(1.0, std::sqrt(answer.linearization.misfit / count(limits.each)));
  const bool in_double = answer.model->level >= kUnitRoundoff / 2;
  const double level = std::max(shown * answer.model->level, in_double ? kLeastUnseenLevel : 0);
  for (int j = 0; j < count(limits.each); ++j) {
    const double error = level * (*answer.model->shape)[j];
    limits.each[j] = std::max(limits.each[j], kUnseenErrors * kLimitPerDeviation * error);
  }
  return limits;
}

Limits cover_all(const Choice& choice) {
  Limits limits = cover_if_true(choice);
  const Observation& observation = *choice.answer->observation;
  widen(limits, std::span(choice.open).subspan(choice.open_if_true.size()));
  // A rival may take the last coefficients as round-off.
  for (const Rival& rival : choice.rivals) {
    for (int j = rival.candidate->observation->p.degree + 1; j <= observation.p.degree; ++j) {
      limits.each[j] = std::max(limits.each[j], kRoundOffMargin * observation.p.polygon[j]);
    }
  }
  return limits;
}

BoundedRoots bound_roots(const Candidate& c, const Limits& limits) {
  const Fit& fit = *c.fit;
  const std::vector<double> reach = fit.reach(c.model->deviation, limits.each);
  BoundedRoots bounded{fit.guess, reach, 2 * reach_at_zero(*c.observation, limits)};
  double tightest = kLeastSeparation;
  for (int i = 0; i < fit.distinct(); ++i) {
    const double apart = separation(fit, reach, i);
    bounded.bounds[i] = beyond_first_order(reach[i], apart);
    const double from_zero =
        bounded.bound_at_zero > 0 ? modulus(fit.roots[i]) / (reach[i] + bounded.bound_at_zero) : kInfinity;
    if (std::min(apart, from_zero) < tightest) {
      tightest = std::min(apart, from_zero);
      bounded.overlapping = i;
    }
  }
  const std::vector<Complex>& step = c.linearization.step;
  if (step.empty() || !fit.converged || !std::ranges::all_of(step, [](Complex z) { return is_finite(z); }))
    return bounded;
  for (int i = 0; i < fit.distinct(); ++i)
    bounded.guess.roots[i] = fit.guess.roots[i] + to_double_double(step[i]);
  if (c.observation->p.real) symmetrize(bounded.guess);
  return bounded;
}

}  // namespace multroot
