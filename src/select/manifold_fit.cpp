#include "select/manifold_fit.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "linalg/norm.hpp"
#include "linalg/qr.hpp"
#include "linalg/triangular.hpp"
#include "pejroot/coefficient_operator.hpp"
#include "select/log_sum.hpp"

namespace multroot {
namespace {

/// A cluster that hides its moments up to this order hides the higher ones too.
constexpr int kHighestOrder = 5;
/// Among so many directions the lowest orders say enough, and further ones would slow the factorisation.
constexpr int kEnoughDirections = 40;

/// Lower orders first, since a cluster reaches furthest along them.
std::vector<Direction> list_directions(const std::vector<int>& multiplicities) {
  std::vector<Direction> directions;
  for (int order = 2; order <= kHighestOrder && count(directions) < kEnoughDirections; ++order) {
    for (int i = 0; i < count(multiplicities); ++i) {
      if (multiplicities[i] >= order) directions.push_back({i, order});
    }
  }
  return directions;
}

/// From the R whose columns, from `first` on, are these directions and then the residual.
Opening read_opening(std::vector<Direction> directions, const Matrix<Complex>& r, int first) {
  const int last = first + count(directions);
  for (int c = first; c < last; ++c) {
    Direction& direction = directions[c - first];
    direction.length = modulus(r(c, c));
    direction.residual = r(c, c).real() < 0 ? -r(c, last) : r(c, last);
  }
  return {std::move(directions), squared(r(last, last))};
}

}  // namespace

ManifoldFit::ManifoldFit(const ScaledPolynomial& p, const Refinement& refinement)
    : Fit(p, refinement.guess, refinement.converged),
      scales_(roots.size()),
      mirror_(roots.size()),
      directions_(list_directions(guess.multiplicities)),
      columns_(p.degree + 1, distinct() + count(directions_) + 2) {
  const int k = distinct();
  std::iota(mirror_.begin(), mirror_.end(), 0);
  if (p.real) mirror_ = mirror_images(roots);
  std::vector<int> last_column(k);
  for (int i = 0; i < k; ++i) {
    scales_[i] = root_scale(p, roots[i]);
    deflate(p, refinement.product, roots[i], scales_[i], columns_.column(last_column[i] = i));
  }
  for (int d = 0; d < count(directions_); ++d) {
    const int i = directions_[d].root;
    const int before = std::exchange(last_column[i], k + 1 + d);
    deflate(p, columns_.column(before), roots[i], scales_[i], columns_.column(last_column[i]));
  }
  for (int j = 0; j <= p.degree; ++j) {
    for (int i = 0; i < k; ++i) columns_(j, i) *= -guess.multiplicities[i];
    columns_(j, k) = refinement.product[j];
    columns_(j, columns_.columns() - 1) = refinement.residual[j] * p.noise[j];
  }
}

Matrix<Complex> ManifoldFit::weighted(std::span<const double> deviation, int columns) const {
  Matrix<Complex> matrix(std::max(columns_.rows(), columns), columns);
  for (int j = 0; j < columns_.rows(); ++j) {
    const double weight = 1 / deviation[j];
    for (int c = 0; c < columns; ++c) matrix(j, c) = columns_(j, c) * weight;
  }
  return matrix;
}

std::vector<Opening> ManifoldFit::openings(const Matrix<Complex>& triangle) const {
  const int first = distinct() + 1;
  const int all = count(directions_);
  std::vector<Opening> openings{read_opening(directions_, triangle, first)};
  for (int i = 0; i < distinct(); ++i) {
    if (guess.multiplicities[i] == 1 || mirror_[i] < i) continue;
    std::vector<Direction> own;
    std::vector<int> chosen;
    for (int d = 0; d < all; ++d) {
      if (directions_[d].root != i && directions_[d].root != mirror_[i]) continue;
      own.push_back(directions_[d]);
      chosen.push_back(d);
    }
    if (count(own) == all) break;
    chosen.push_back(all);
    Matrix<Complex> part(all + 1, count(chosen));
    for (int c = 0; c < count(chosen); ++c) {
      std::copy_n(&triangle(first, first + chosen[c]), chosen[c] + 1, &part(0, c));
    }
    openings.push_back(read_opening(std::move(own), Qr<Complex>(std::move(part)).factors(), 0));
  }
  return openings;
}

Linearization ManifoldFit::linearize(std::span<const double> deviation) const {
  const int k = distinct();
  const int last = columns_.columns() - 1;
  const Qr<Complex> qr(weighted(deviation, last + 1));
  const Matrix<Complex>& r = qr.factors();

  Linearization result{.misfit = squared(norm2(r.column(last).subspan(k + 1, last - k))),
                       .deviation = std::vector<double>(k),
                       .step = {&r(0, last), &r(0, last) + k + 1},
                       .openings = openings(r)};
  solve_upper<Complex>(r, result.step);
  result.step.pop_back();
  LogProduct volume;
  volume.multiply(1 / modulus(r(k, k)));
  std::vector<Complex> row(k + 1);
  for (int i = 0; i < k; ++i) {
    volume.multiply(scales_[i] / modulus(r(i, i)));
    result.step[i] *= -scales_[i];
    std::ranges::fill(row, 0);
    row[i] = scales_[i];
    solve_upper_adjoint<Complex>(r, row);
    result.deviation[i] = norm2<Complex>(row);
  }
  result.log_volume = volume.log();
  return result;
}

std::vector<double> ManifoldFit::reach(std::span<const double> deviation,
                                       std::span<const double> limit) const {
  const Matrix<Complex> sensitivities = Qr<Complex>(weighted(deviation, distinct() + 1)).sensitivities();
  std::vector<double> reach(distinct());
  for (int i = 0; i < distinct(); ++i) {
    double sum = 0;
    for (int j = 0; j < count(limit); ++j) sum += modulus(sensitivities(j, i)) * (limit[j] / deviation[j]);
    reach[i] = std::isnan(sum) ? kInfinity : sum * scales_[i];
  }
  return reach;
}

}  // namespace multroot
