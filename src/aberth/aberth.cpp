#include "aberth/aberth.hpp"

#include <algorithm>
#include <numbers>
#include <numeric>

#include "aberth/repulsion.hpp"
#include "support/deadline.hpp"
#include "support/progress.hpp"

namespace multroot {
namespace {

constexpr int kMaxSweeps = 300;

/// The stopping rule for iterates of type Number.
template <class Number>
struct Stopping;

template <>
struct Stopping<Complex> {
  static constexpr const char* kStage = "finding the roots";
  /// A value of p under this fraction of Evaluation::size is rounding error, and cannot guide a step.
  static constexpr double kRounding = 0x1p-51;
  /// Convergence is cubic, so a step under this fraction of the distance to the next root is the last.
  static constexpr double kLastStep = 1e-4;
};

template <>
struct Stopping<ComplexDoubleDouble> {
  static constexpr const char* kStage = "polishing the roots";
  static constexpr double kRounding = 0x1p-103;
  static constexpr double kLastStep = 1e-9;
};

/// Bini's start: each edge of the Newton polygon gets its roots on a circle.
std::vector<Complex> starting_points(const ScaledPolynomial& p) {
  constexpr double kTurn = 2 * std::numbers::pi;
  constexpr double kOffAxis = 0.7;  // A start symmetric about the real axis would stay so.
  std::vector<Complex> points(p.degree);
  for (int from = 0, to = 0; from < p.degree; from = to) {
    while (to < p.degree && p.radii[to] == p.radii[from]) ++to;
    const Complex turn = std::polar(1.0, kTurn / (to - from));
    points[from] = std::polar(p.radii[from], kOffAxis + kTurn * from / std::numbers::phi);
    for (int i = from + 1; i < to; ++i) points[i] = times(points[i - 1], turn);
  }
  return points;
}

Complex moved(Complex z, Complex step) { return z - step; }
ComplexDoubleDouble moved(const ComplexDoubleDouble& z, Complex step) { return z - to_double_double(step); }

/// Sweeps until every root is finished, and calls `report(i, evaluation, undone)` after each step with
/// the distance that root i may still have to go. All steps of a sweep use the same iterates, so that
/// threads cannot change the outcome.
template <class Number, class Report>
bool iterate(const ScaledPolynomial& p, std::vector<Number>& roots, const Options& options,
             const Report& report) {
  const Evaluator<Number> evaluator(p, options.threads);
  Repulsion repulsion(p.degree, p.plain, options.threads);
  std::vector<int> active(p.degree);
  std::iota(active.begin(), active.end(), 0);
  std::vector<Number> points(p.degree);
  std::vector<Evaluation<Number>> values(p.degree);

  for (int sweep = 0; sweep < kMaxSweeps && !active.empty(); ++sweep) {
    if (sweep > 0 && is_past_deadline()) break;  // The first sweep gives each root its report.
    report_progress(options, p.degree, Stopping<Number>::kStage,
                    1 - static_cast<double>(active.size()) / p.degree);
    points.resize(active.size());
    for (int a = 0; a < count(active); ++a) {
      points[a] = roots[active[a]];
      repulsion.place(active[a], rounded(points[a]));
    }
    evaluator.evaluate(points, values);
    const std::span<const Push> pushes = repulsion.on(active);

    int kept = 0;
    for (int a = 0; a < count(points); ++a) {
      const int i = active[a];
      const Complex z = rounded(points[a]);
      // Aberth's step is p / (p' - p sum 1 / (z - z_j)), here with both parts multiplied by z.
      const Complex value = times(rounded(values[a].value), z);
      const Complex step = times(value, reciprocal(rounded(values[a].slope) - times(value, pushes[a].sum)));
      const double rounding = Stopping<Number>::kRounding * values[a].size;
      const bool lost = squared(rounded(values[a].value)) <= rounding * rounding;
      const double stride = modulus(step) * pushes[a].closeness;
      const bool last = stride < Stopping<Number>::kLastStep;
      if (last || (!lost && is_finite(step))) roots[i] = moved(roots[i], step);
      report(i, values[a], modulus(step) * std::min(1.0, stride));
      if (!lost && !last) active[kept++] = i;
    }
    active.resize(kept);
  }
  return active.empty();
}

std::vector<Complex> roots_in_double(const ScaledPolynomial& p, const Options& options) {
  std::vector<Complex> roots = starting_points(p);
  iterate(p, roots, options, [](auto&&...) {});
  return roots;
}

}  // namespace

SimpleRoots find_simple_roots(const ScaledPolynomial& p, const Options& options) {
  SimpleRoots found;
  found.roots.resize(p.degree);
  found.evaluations.resize(p.degree);
  found.reach.resize(p.degree);
  std::ranges::transform(roots_in_double(p, options), found.roots.begin(), to_double_double);
  found.converged =
      iterate(p, found.roots, options, [&](int i, const Evaluation<ComplexDoubleDouble>& e, double undone) {
        found.evaluations[i] = {rounded(e.value), rounded(e.slope), e.size, e.noise, e.exponent};
        const double reach =
            modulus(rounded(found.roots[i])) * (e.noise / modulus(rounded(e.slope))) + undone;
        found.reach[i] = std::isnan(reach) ? kInfinity : reach;
      });
  return found;
}

std::vector<Complex> rough_roots(std::span<const Complex> coefficients) {
  if (!std::ranges::all_of(coefficients, [](Complex c) { return is_finite(c); })) return {};
  if (coefficients.front() == 0.0 || coefficients.back() == 0.0) return {};
  std::vector<ExtendedComplex> wide(coefficients.size());
  std::ranges::transform(coefficients, wide.begin(), [](Complex c) { return extend(to_double_double(c)); });
  const ScaledPolynomial p = make_scaled(wide);
  std::vector<Complex> roots = roots_in_double(p, {});
  for (Complex& z : roots) z = shifted(z, p.x_exponent);
  return roots;
}

}  // namespace multroot
