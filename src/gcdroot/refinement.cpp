#include "gcdroot/refinement.hpp"

#include <algorithm>
#include <utility>

#include "gcdroot/band_least_squares.hpp"
#include "gcdroot/convolution_row.hpp"
#include "linalg/norm.hpp"
#include "poly/arithmetic.hpp"

namespace multroot {
namespace {

/// Convergence is quadratic from a usable start, so more steps than this lead nowhere.
constexpr int kMaxSteps = 20;
/// Departure: the paper goes on while the residual falls at all. A step that leaves more than this
/// part of it is the last, since what follows only trades rounding errors.
constexpr double kStalled = 0.9;

/// conv(u, cofactor) - target.
template <class T>
std::vector<T> misfit(const std::vector<T>& u, const std::vector<T>& cofactor, const std::vector<T>& target) {
  std::vector<T> difference = convolve<T>(u, cofactor);
  for (int i = 0; i < count(target); ++i) difference[i] -= target[i];
  return difference;
}

template <class T>
double weighted_norm(std::vector<T> x, const std::vector<double>& weights) {
  for (int i = 0; i < count(x); ++i) x[i] *= weights[i];
  return norm2<T>(x);
}

/// Equation (29), over |W f|.
template <class T>
double relative_residual(const GcdSystem<T>& system, const GcdTriplet<T>& at) {
  const double residual = std::hypot(weighted_norm(misfit(at.u, at.v, system.f), system.f_weights),
                                     weighted_norm(misfit(at.u, at.w, system.g), system.g_weights));
  return std::isnan(residual) ? kInfinity : residual / weighted_norm(system.f, system.f_weights);
}

/// Solves W J z = W (u v - f, u w - g) for the corrections to u[1...], v and w, in that order.
/// J is the Jacobian of equation (23).
///
/// u[0] is left out of the unknowns, which the paper allows in place of its equation u[0] = 1.
/// Departure: with the rows of f and g interleaved, the columns of u form one band, and a step
/// costs O(n k^2) for the paper's O(k n^2).
template <class T>
std::vector<T> correction(const GcdSystem<T>& system, const GcdTriplet<T>& at) {
  const int m = count(at.u) - 1;
  std::vector<T> dense(at.v.size() + at.w.size());
  BandLeastSquares<T> jacobian({.rows = count(system.f) + count(system.g),
                                .band_columns = m,
                                .bandwidth = std::clamp(m, 1, count(at.v)),
                                .dense_columns = count(dense)});
  const auto add_row = [&](std::span<const T> cofactor, int offset, int i, T right, double weight) {
    const RowStretch<T> by_cofactor = convolution_row<T>(at.u, count(cofactor), i);
    std::ranges::fill(dense, T{});
    std::ranges::copy(by_cofactor.entries, dense.begin() + offset + by_cofactor.first);
    const RowStretch<T> by_u = convolution_row(cofactor, m, i - 1);
    jacobian.add_row(by_u.first, by_u.entries, dense, right, weight);
  };

  const std::vector<T> f_misfit = misfit(at.u, at.v, system.f);
  const std::vector<T> g_misfit = misfit(at.u, at.w, system.g);
  for (int i = 0; i < count(f_misfit); ++i) {
    add_row(at.v, 0, i, f_misfit[i], system.f_weights[i]);
    if (i < count(g_misfit)) add_row(at.w, count(at.v), i, g_misfit[i], system.g_weights[i]);
  }
  return jacobian.solve();
}

/// Equation (25).
template <class T>
GcdTriplet<T> step(const GcdSystem<T>& system, GcdTriplet<T> at) {
  const std::vector<T> z = correction(system, at);
  auto next = z.begin();
  for (const std::span<T> part : {std::span(at.u).subspan(1), std::span(at.v), std::span(at.w)}) {
    for (T& entry : part) entry -= *next++;
  }
  at.residual = relative_residual(system, at);
  return at;
}

}  // namespace

template <class T>
GcdTriplet<T> refine_gcd(const GcdSystem<T>& system, GcdTriplet<T> start) {
  GcdTriplet<T> best = std::move(start);
  best.residual = relative_residual(system, best);
  for (int steps = 0; steps < kMaxSteps; ++steps) {
    GcdTriplet<T> next = step(system, best);
    const bool stalled = !(next.residual < kStalled * best.residual);
    if (next.residual < best.residual) best = std::move(next);
    if (stalled) break;
  }
  return best;
}

template GcdTriplet<double> refine_gcd(const GcdSystem<double>&, GcdTriplet<double>);
template GcdTriplet<Complex> refine_gcd(const GcdSystem<Complex>&, GcdTriplet<Complex>);

}  // namespace multroot
