#include "enclose/corrections.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "enclose/separation.hpp"
#include "poly/evaluate.hpp"

namespace multroot::enclosing {
namespace {

/// Each degree costs Horner's rule one step, and outside the unit circle the error of 1/z, under two steps.
constexpr double kHornerError = 3 * kStepError;
/// A node gets the quick fence only if that is at most 1 / kQuickShare times the first-order radius.
constexpr double kQuickShare = 0.75;
/// A node counts as a root of p if its correction is under this part of the gap to its neighbours.
constexpr double kSmallCorrection = 1e-2;
/// Keeps a bound that has underflowed an upper bound.
constexpr double kTiny = std::numeric_limits<double>::min();

/// What is known of f and q at a node, to first order.
struct Local {
  double radius = 0;  ///< E / |f'|
  double crowding = 0;
};

void move_apart(std::vector<Complex>& points) {
  std::vector<int> order(points.size());
  std::iota(order.begin(), order.end(), 0);
  for (bool moved = true; std::exchange(moved, false);) {
    std::ranges::sort(order, {}, [&](int i) { return std::pair(points[i].real(), points[i].imag()); });
    for (int first = 0, at = 1; at < count(order); ++at) {
      Complex& z = points[order[at]];
      if (z != points[order[first]]) {
        first = at;
      } else {
        z += (at - first) * std::max(kNodeSpacing * largest_part(z), kTiny);
        moved = true;
      }
    }
  }
}

/// Sets the corrections of f's nodes, at one of each conjugate pair for the cost.
std::vector<Local> correct(const Uncertain& q, std::span<const Complex> points, Comparison& f, int threads) {
  const int n = q.p.degree;
  std::vector<int> wanted;
  std::vector<ComplexDoubleDouble> places;
  wanted.reserve(n);
  places.reserve(n);
  for (int i = 0; i < n; ++i) {
    if (!f.mirror.empty() && f.mirror[i] < i) continue;
    wanted.push_back(i);
    places.push_back(f.nodes[i].place);
  }
  std::vector<Evaluation<ComplexDoubleDouble>> values(wanted.size());
  Evaluator<ComplexDoubleDouble>(q.p, threads).evaluate_without_slopes(places, values);
  const std::vector<Separation> apart = separations(points, wanted, threads);

  std::vector<Local> locals(n);
  for (int a = 0; a < count(wanted); ++a) {
    const int i = wanted[a];
    const int twin = f.mirror.empty() ? i : f.mirror[i];
    const Evaluation<ComplexDoubleDouble>& e = values[a];
    const double z = modulus(points[i]);
    const Magnitude slope = f.leading * apart[a].product;
    Product unit(extend(1.0, e.exponent) / slope);
    if (is_outside(points[i])) unit.multiply(z, n);
    const double value = modulus(rounded(e.value)) + (n + 1) * kHornerError * e.size;
    const Magnitude noise =
        unit.value() * extend(e.noise + kStorageError * e.size) + end_terms(q, z, z) / slope;
    f.nodes[i].correction = f.nodes[twin].correction = in_units(unit.value() * extend(value)) + kTiny;
    locals[i] = locals[twin] = {in_units(noise) + kTiny, apart[a].crowding};
  }
  return locals;
}

// Take a circle of radius r about node z, with S the sum of 1 / d over the distances d to the other nodes.
// On it |f| >= r |f'(z)| (1 - r S), and E <= E(|z|) / (1 - r N / |z|), where N counts the coefficients. If no
// correction is more than w of its node's modulus, the other nodes add at most w (N + |z| S) / (1 - r S) to
// the ratio. So it is a fence if (w_z + E / |f'|) / r < 1 - r S - r N / |z| - w (N + |z| S).
std::vector<Disc> quick_fences(const Uncertain& q, const Comparison& f, const std::vector<Local>& locals) {
  const double terms = count(q.limits) + count(q.leading) + count(q.trailing);
  double worst = 0;
  for (int i = 0; i < count(locals); ++i) {
    const double relative = f.nodes[i].correction / modulus(rounded(f.nodes[i].place));
    worst = std::isnan(relative) ? kInfinity : std::max(worst, relative);
  }
  std::vector<Disc> fences(f.nodes.size());
  for (int i = 0; i < count(locals); ++i) {
    const double z = modulus(rounded(f.nodes[i].place));
    const double first_order = f.nodes[i].correction + locals[i].radius;
    const double crowding = locals[i].crowding + terms / z;
    const double share = 1 - (first_order / kQuickShare + worst * z) * crowding - kMargin;
    if (share > kQuickShare) fences[i] = {f.nodes[i].place, first_order / share};
  }
  return fences;
}

}  // namespace

Corrections compare_by_corrections(const Uncertain& q, std::vector<Complex> points, int threads) {
  move_apart(points);
  std::vector<Node> nodes;
  nodes.reserve(points.size() + 1);
  for (const Complex z : points) nodes.push_back({to_double_double(z)});
  Comparison f = make_comparison(q, std::move(nodes), q.limits);
  const std::vector<Local> locals = correct(q, points, f, threads);
  bool close = true;
  for (int i = 0; i < count(locals); ++i)
    close = close && f.nodes[i].correction * locals[i].crowding < kSmallCorrection;
  std::vector<Disc> fences = quick_fences(q, f, locals);
  return {std::move(f), std::move(fences), close};
}

}  // namespace multroot::enclosing
