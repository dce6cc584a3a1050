#include "enclose/attempts.hpp"

#include <algorithm>
#include <numbers>
#include <numeric>
#include <utility>

#include "enclose/corrections.hpp"
#include "enclose/expansion.hpp"
#include "enclose/fences.hpp"

namespace multroot::enclosing {
namespace {

/// A ring is set where the fit has this part of the uncertainty's size. A wider ring wastes room, and a
/// narrower one magnifies the misfit.
constexpr double kRingLevel = 0.25;
/// The part of its limit by which a coefficient is shaken. The radii grow by twice this part.
constexpr double kShake = 1.0 / 64;

/// Each root takes the next `takes[i]` fences, or one if `takes` is empty. One left over is the zero root's.
std::vector<double> radii_from(std::span<const Disc> fences, const Guess& fit,
                               std::span<const int> takes = {}) {
  std::vector<double> radii;
  radii.reserve(fit.roots.size() + 1);
  for (int i = 0; i < count(fit.roots); ++i) {
    const int taken = takes.empty() ? 1 : takes[i];
    double radius = 0;
    for (const Disc& fence : fences.first(taken)) radius = std::max(radius, covering(fence, fit.roots[i]));
    radii.push_back(radius);
    fences = fences.subspan(taken);
  }
  if (!fences.empty()) radii.push_back(covering(fences.front(), {}));
  return radii;
}

/// The ring is exactly symmetric about the horizontal, so conjugate roots give conjugate nodes.
void append_ring(Complex centre, int m, double ideal, std::vector<Complex>& points) {
  const double radius = std::max(ideal * std::pow(kRingLevel, 1.0 / m), m * kNodeSpacing * modulus(centre));
  for (int l = 0; l < m / 2; ++l) {
    const Complex offset = std::polar(radius, std::numbers::pi * (2 * l + 1) / m);
    points.push_back(centre + offset);
    points.push_back(centre + std::conj(offset));
  }
  if (m % 2 == 1) points.push_back(centre - radius);
}

/// `own`, ordered so that each root of the fit has a run of points near it. The best known choose first.
std::vector<Complex> deal_nearest(const Guess& fit, std::span<const double> ideal, std::vector<Complex> own) {
  std::vector<int> order(fit.roots.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](int i) { return ideal[i]; });
  std::vector<int> start(fit.roots.size());
  std::exclusive_scan(fit.multiplicities.begin(), fit.multiplicities.end(), start.begin(), 0);
  std::vector<Complex> dealt(own.size());
  auto rest = own.begin();
  for (const int i : order) {
    const Complex z = rounded(fit.roots[i]);
    const auto end = rest + fit.multiplicities[i];
    std::ranges::partial_sort(rest, end, own.end(), {}, [&](Complex y) { return modulus(y - z); });
    std::copy(rest, end, dealt.begin() + start[i]);
    rest = end;
  }
  return dealt;
}

Attempt by_corrections(const Uncertain& q, const Guess& fit, std::vector<Complex> points,
                       std::span<const int> together, int threads) {
  if (!std::ranges::all_of(points, [](Complex z) { return is_finite(z); })) return {};
  auto [f, quick, close] = compare_by_corrections(q, std::move(points), threads);
  return {radii_from(find_fences(f, q.zeros, together, std::move(quick)), fit, fit.multiplicities), close};
}

}  // namespace

std::vector<double> ideal_radii(const Uncertain& q, const Guess& fit) {
  return radii_from(find_fences(make_comparison(q, nodes_of(fit), q.limits), q.zeros), fit);
}

Attempt by_expansion(const Uncertain& q, const Guess& fit) {
  const Expansion expansion = compare_by_expansion(q, fit);
  return {radii_from(find_fences(expansion.comparison, q.zeros), fit), expansion.close};
}

Attempt by_rings(const Uncertain& q, const Guess& fit, std::span<const double> ideal, int threads) {
  std::vector<Complex> points;
  points.reserve(q.p.degree);
  for (int i = 0; i < count(fit.roots); ++i) {
    if (fit.multiplicities[i] == 1) {
      points.push_back(rounded(fit.roots[i]));
    } else {
      append_ring(rounded(fit.roots[i]), fit.multiplicities[i], ideal[i], points);
    }
  }
  return by_corrections(q, fit, std::move(points), fit.multiplicities, threads);
}

Attempt by_own_roots(const Uncertain& q, const Guess& fit, std::span<const double> ideal,
                     std::span<const ComplexDoubleDouble> own, int threads) {
  return by_corrections(q, fit, deal_nearest(fit, ideal, rounded(own)), {}, threads);
}

Attempt by_shaken_roots(const Uncertain& q, const Guess& fit, std::span<const double> ideal, int threads) {
  ScaledPolynomial p = q.p;
  Uncertain shaken{p, q.limits, q.leading, q.trailing, q.zeros};
  p.noise.resize(p.degree + 1);
  for (int j = 1; j <= p.degree; ++j) {
    const double shake = kShake * std::min(q.limits[j], p.polygon[j]);
    p.coefficients[j].re = p.coefficients[j].re + DoubleDouble{shake * patternless(j)};
    p.noise[j] += 2 * shake;  // The second covers the rounding of the line above.
    shaken.limits[j] += 2 * shake;
  }
  Options options;
  options.threads = threads;
  return by_own_roots(shaken, fit, ideal, find_simple_roots(p, options).roots, threads);
}

}  // namespace multroot::enclosing
