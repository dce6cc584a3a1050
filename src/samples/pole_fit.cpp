#include "samples/pole_fit.hpp"

#include <algorithm>

#include "linalg/householder.hpp"
#include "linalg/lapack.hpp"
#include "linalg/qr.hpp"
#include "linalg/triangular.hpp"
#include "poly/geometry.hpp"
#include "poly/vectorized.hpp"

namespace multroot {
namespace {

/// With g the samples less the pinned terms, and sums over the free poles,
///     g(x) (1 + sum d_i / (x - z_i)) = sum (r_i + c_i) / (x - z_i) + sum_pinned m_i dz_i / (x - z_i)^2
/// is linear in dz, d and c. Its columns are one for each pole (dz or d), then one for each c.
struct LinearSystem {
  Matrix<Complex> matrix;
  std::vector<Complex> residual;
};

LinearSystem linearize(std::span<const Sample> samples, const PoleFit& fit) {
  const auto& [poles, residues] = fit.fractions;
  const int k = count(poles);
  LinearSystem system{{count(samples), 2 * k - fit.pinned}, std::vector<Complex>(samples.size())};
  vectorized([&] {
    for (int t = 0; t < count(samples); ++t) {
      const Sample& sample = samples[t];
      // In double, the residual's own rounding would drown the noise.
      Precise residual = sample.value;
      Complex g = 0;
      for (int i = 0; i < k; ++i) {
        if (i == fit.pinned) g = rounded(residual);
        const Precise inverse = reciprocal(precise(sample.point) - precise(poles[i]));
        residual = multiply_add(inverse, precise(-residues[i]), residual);
        const Complex weighted = rounded(inverse) * sample.weight;
        system.matrix(t, i) = times(weighted, i < fit.pinned ? rounded(inverse) * residues[i].real() : -g);
        if (i >= fit.pinned) system.matrix(t, k + i - fit.pinned) = weighted;
      }
      system.residual[t] = rounded(residual) * sample.weight;
    }
  });
  return system;
}

/// The partial fractions of (sum c_i / (x - z_i)) / (1 + sum d_i / (x - z_i)).
PartialFractions divide(std::span<const Complex> z, std::span<const Complex> c, std::span<const Complex> d) {
  const int k = count(z);
  Matrix<Complex> secular(k, k);
  for (int j = 0; j < k; ++j) {
    std::ranges::fill(secular.column(j), -d[j]);
    secular(j, j) += z[j];
  }
  PartialFractions result{lapack::geev(std::move(secular)), {}};
  for (const Complex pole : result.poles) {
    // Both sums are multiplied by the distance to the nearest old pole, which may be zero.
    const auto near = std::ranges::min_element(z, {}, [&](Complex old) { return squared(pole - old); }) - z.begin();
    Complex numerator = c[near];
    Complex slope = 1;
    for (int i = 0; i < k; ++i) {
      if (i == near) continue;
      const Complex inverse = reciprocal(pole - z[i]);
      const Complex ratio = (pole - z[near]) * inverse;
      numerator += c[i] * ratio;
      slope += d[i] * inverse * (1.0 - ratio);
    }
    result.residues.push_back(numerator / slope);
  }
  return result;
}

/// To first order a free residue changes by c_i - sum over j of (r_i d_j + r_j d_i) / (z_i - z_j).
std::vector<double> residue_errors(const Qr<Complex>& qr, const PoleFit& fit) {
  const auto& [z, r] = fit.fractions;
  const int k = count(z);
  std::vector<double> errors(k);
  for (int i = fit.pinned; i < k; ++i) {
    std::vector<Complex> gradient(2 * k - fit.pinned);
    gradient[k + i - fit.pinned] = 1;
    for (int j = fit.pinned; j < k; ++j) {
      if (j == i) continue;
      gradient[j] = -std::conj(r[i] / (z[i] - z[j]));
      gradient[i] -= std::conj(r[j] / (z[i] - z[j]));
    }
    solve_upper_adjoint<Complex>(qr.factors(), gradient);
    errors[i] = norm2<Complex>(gradient);
  }
  return errors;
}

}  // namespace

PoleFit relocate_poles(std::span<const Sample> samples, const PoleFit& fit) {
  const auto& [poles, residues] = fit.fractions;
  const int k = count(poles);
  LinearSystem system = linearize(samples, fit);
  const Qr<Complex> qr(std::move(system.matrix));
  auto [change, norm] = qr.solve(system.residual);
  for (int i = fit.pinned; i < k; ++i) change[k + i - fit.pinned] += residues[i];
  const PartialFractions free = divide(std::span(poles).subspan(fit.pinned), std::span(change).subspan(k),
                                       std::span(change).first(k).subspan(fit.pinned));
  if (count(free.poles) != k - fit.pinned || !std::isfinite(norm) || distance_from_integers(free) == kInfinity) {
    return {fit.fractions, fit.pinned};
  }

  PoleFit next{fit.fractions, fit.pinned, norm / std::sqrt(count(samples)), 0};
  const std::vector<double> errors = residue_errors(qr, fit);
  next.errors.resize(k);
  const std::vector<Neighbour> neighbours = nearest_neighbours(poles);
  for (int i = 0; i < k; ++i) {
    next.stride = std::max(next.stride, modulus(change[i]) / std::min(neighbours[i].distance, 1 + modulus(poles[i])));
    if (i < fit.pinned) {
      next.fractions.poles[i] += change[i];
      continue;
    }
    const Complex pole = next.fractions.poles[i] = free.poles[i - fit.pinned];
    next.fractions.residues[i] = free.residues[i - fit.pinned];
    const auto old = std::min_element(poles.begin() + fit.pinned, poles.end(),
                                      [&](Complex a, Complex b) { return squared(a - pole) < squared(b - pole); });
    next.errors[i] = errors[old - poles.begin()];
  }
  qr.project_out(system.residual);
  const auto worst = std::ranges::max_element(system.residual, {}, [](Complex r) { return squared(r); });
  next.worst_point = samples[worst - system.residual.begin()].point;
  return next;
}

}  // namespace multroot
