#include "routes/samples/pole_fit.hpp"

#include <algorithm>

#include "linalg/lapack.hpp"
#include "linalg/norm.hpp"
#include "linalg/triangular.hpp"
#include "poly/geometry.hpp"
#include "support/vectorized.hpp"

namespace multroot {
namespace {

/// 1 / (x - z), with no branch.
ComplexDoubleDouble inverse_gap(Complex x, Complex z) {
  const ComplexDoubleDouble gap{two_sum(x.real(), -z.real()), two_sum(x.imag(), -z.imag())};
  return conjugate(gap) * (DoubleDouble{1} / (gap.re * gap.re + gap.im * gap.im));
}

/// The partial fractions of (sum c_i / (x - z_i)) / (1 - sum d_i / (x - z_i)).
PartialFractions divide(std::span<const Complex> z, std::span<const Complex> c, std::span<const Complex> d) {
  const int k = count(z);
  Matrix<Complex> secular(k, k);
  for (int j = 0; j < k; ++j) {
    std::ranges::fill(secular.column(j), d[j]);
    secular(j, j) += z[j];
  }
  PartialFractions result{lapack::geev(std::move(secular)), {}};
  for (const Complex pole : result.poles) {
    // Both sums are multiplied by the distance to the nearest old pole, which may be zero.
    const auto near =
        std::ranges::min_element(z, {}, [&](Complex old) { return squared(pole - old); }) - z.begin();
    Complex numerator = c[near];
    Complex slope = 1;
    for (int i = 0; i < k; ++i) {
      if (i == near) continue;
      const Complex inverse = reciprocal(pole - z[i]);
      const Complex ratio = (pole - z[near]) * inverse;
      numerator += c[i] * ratio;
      slope -= d[i] * inverse * (1.0 - ratio);
    }
    result.residues.push_back(numerator / slope);
  }
  return result;
}

/// To first order a free residue changes by c_i + sum over j of (r_i d_j + r_j d_i) / (z_i - z_j).
std::vector<double> residue_errors(const Matrix<Complex>& triangle, const PoleFit& fit) {
  const auto& [z, r] = fit.fractions;
  const int k = count(z);
  std::vector<double> errors(k);
  for (int i = fit.pinned; i < k; ++i) {
    std::vector<Complex> gradient(2 * k - fit.pinned);
    gradient[k + i - fit.pinned] = 1;
    for (int j = fit.pinned; j < k; ++j) {
      if (j == i) continue;
      gradient[j] = std::conj(r[i] / (z[i] - z[j]));
      gradient[i] += std::conj(r[j] / (z[i] - z[j]));
    }
    solve_upper_adjoint<Complex>(triangle, gradient);
    errors[i] = norm2<Complex>(gradient);
  }
  return errors;
}

}  // namespace

PoleFitter::PoleFitter(std::span<const Sample> samples)
    : samples_(count(samples)),
      points_((samples_ + kLanes - 1) / kLanes),
      weights_(points_.size()),
      weighted_values_(points_.size()) {
  for (int t = 0; t < kLanes * count(points_); ++t) {
    const Sample& sample = samples[std::min(t, samples_ - 1)];
    const double weight = t < samples_ ? sample.weight : 0;
    points_[t / kLanes].set(t % kLanes, sample.point);
    weights_[t / kLanes][t % kLanes] = weight;
    weighted_values_[t / kLanes].set(t % kLanes, sample.value * DoubleDouble{weight});
  }
}

void PoleFitter::linearize_block(const PoleFit& fit, int b) {
  const int k = count(fit.fractions.poles);
  Lanes<ComplexDoubleDouble> residual = weighted_values_[b];
  Lanes<ComplexDoubleDouble> g;
  for (int i = 0; i < k; ++i) {
    const Complex pole = fit.fractions.poles[i];
    const ComplexDoubleDouble residue = to_double_double(fit.fractions.residues[i]);
    if (i == fit.pinned) g = residual;
    Lanes<ComplexDoubleDouble> inverse;
    Lanes<ComplexDoubleDouble> weighted;
    Lanes<ComplexDoubleDouble> term;
#pragma GCC unroll 1
    for (int l = 0; l < kLanes; ++l) {
      inverse.set(l, inverse_gap(points_[b].get(l), pole));
      weighted.set(l, inverse.get(l) * DoubleDouble{weights_[b][l]});
      term.set(l, weighted.get(l) * residue);
      residual.set(l, residual.get(l) - term.get(l));
    }
    const Lanes<ComplexDoubleDouble>& factor = i < fit.pinned ? term : g;
#pragma GCC unroll 1
    for (int l = 0; l < kLanes; ++l) inverse.set(l, inverse.get(l) * factor.get(l));
    columns_[i][b] = inverse;
    if (i >= fit.pinned) columns_[k + i - fit.pinned][b] = weighted;
  }
  columns_[2 * k - fit.pinned][b] = residual;
}

/// With g the samples less the pinned terms, and sums over the free poles,
///     g(x) (1 - sum d_i / (x - z_i)) = sum (r_i + c_i) / (x - z_i) + sum_pinned m_i dz_i / (x - z_i)^2
/// is linear in dz, d and c. Its columns are one for each pole (dz or d), then one for each c, and
/// last the residual. The weights span 16 digits, so all of it is in double-double.
std::span<DoubleDoubleColumn> PoleFitter::linearize(const PoleFit& fit) {
  const int k = count(fit.fractions.poles);
  const int last = 2 * k - fit.pinned;
  while (count(columns_) <= last) columns_.emplace_back(points_.size());
  vectorized([&] {
    for (int b = 0; b < count(points_); ++b) linearize_block(fit, b);
  });
  return std::span(columns_).first(last + 1);
}

PoleFit PoleFitter::step(const PoleFit& fit) {
  const std::vector<Complex>& poles = fit.fractions.poles;
  const int k = count(poles);
  auto [change, residual, triangle] = solve_precisely(linearize(fit));
  const double norm = norm2<Complex>(residual);
  for (int i = fit.pinned; i < k; ++i) change[k + i - fit.pinned] += fit.fractions.residues[i];
  const PartialFractions free = divide(std::span(poles).subspan(fit.pinned), std::span(change).subspan(k),
                                       std::span(change).first(k).subspan(fit.pinned));
  if (count(free.poles) != k - fit.pinned || !std::isfinite(norm) ||
      distance_from_integers(free) == kInfinity) {
    return {fit.fractions, fit.pinned};
  }

  PoleFit next{fit.fractions, fit.pinned, norm / std::sqrt(samples_), 0};
  const std::vector<double> errors = residue_errors(triangle, fit);
  next.errors.resize(k);
  const std::vector<Neighbour> neighbours = nearest_neighbours(poles);
  for (int i = 0; i < k; ++i) {
    next.stride =
        std::max(next.stride, modulus(change[i]) / std::min(neighbours[i].distance, 1 + modulus(poles[i])));
    if (i < fit.pinned) {
      next.fractions.poles[i] += change[i];
      continue;
    }
    const Complex pole = next.fractions.poles[i] = free.poles[i - fit.pinned];
    next.fractions.residues[i] = free.residues[i - fit.pinned];
    const auto old = std::min_element(poles.begin() + fit.pinned, poles.end(), [&](Complex a, Complex b) {
      return squared(a - pole) < squared(b - pole);
    });
    next.errors[i] = errors[old - poles.begin()];
  }
  const auto worst = std::ranges::max_element(residual, {}, [](Complex r) { return squared(r); });
  const auto t = static_cast<int>(worst - residual.begin());
  next.worst_point = points_[t / kLanes].get(t % kLanes);
  return next;
}

}  // namespace multroot
