#include "pejroot/sensitivity.hpp"

#include <algorithm>

#include "linalg/norm.hpp"
#include "pejroot/coefficient_operator.hpp"

namespace multroot {
namespace {

/// The multiple of the column that best explains the residual, and the level of what it leaves.
std::pair<Complex, double> explain(std::span<const Complex> column, std::vector<Complex> residual) {
  const double norm = norm2(column);
  Complex share = 0;
  for (int j = 0; j < count(column); ++j) share += times(std::conj(column[j]) * (1 / norm), residual[j]);
  share /= norm;
  for (int j = 0; j < count(column); ++j) residual[j] -= times(share, column[j]);
  return {share, level_of(residual)};
}

}  // namespace

std::vector<double> root_reach(const ScaledPolynomial& p, const Refinement& refinement) {
  const Matrix<Complex> sensitivities = refinement.jacobian.sensitivities();
  std::vector<double> reach(refinement.guess.roots.size());
  for (int i = 0; i < count(reach); ++i) {
    double sum = 0;
    for (const Complex entry : sensitivities.column(i)) sum += modulus(entry);
    reach[i] = std::isnan(sum) ? kInfinity : sum * root_scale(p, rounded(refinement.guess.roots[i]));
  }
  return reach;
}

Splitting examine_splitting(const ScaledPolynomial& p, const Refinement& refinement, bool with_levels) {
  const Guess& guess = refinement.guess;
  Splitting splitting;
  splitting.visibility.resize(guess.roots.size());
  const int multiple_roots =
      static_cast<int>(std::ranges::count_if(guess.multiplicities, [](int m) { return m > 1; }));
  std::vector<Complex> residual = refinement.residual;
  if (with_levels) refinement.jacobian.project_out(residual);

  Matrix<Complex> columns(p.degree + 1, multiple_roots);
  std::vector<Complex> once(p.degree + 1);
  for (int i = 0, c = 0; i < count(guess.roots); ++i) {
    if (guess.multiplicities[i] == 1) continue;
    const Complex z = rounded(guess.roots[i]);
    const std::span<Complex> column = columns.column(c++);
    deflate(p, refinement.product, z, root_scale(p, z), once);
    deflate(p, once, z, root_scale(p, z), column);
    for (int j = 0; j <= p.degree; ++j) column[j] /= p.noise[j];
    refinement.jacobian.project_out(column);
    splitting.visibility[i] = level_of(column);
    if (!with_levels) continue;
    const auto [share, level] = explain(column, residual);
    splitting.splits.push_back({i, level, 2.0 * share * squared(root_scale(p, z))});
  }
  const Qr<Complex> all_splits(std::move(columns));
  splitting.own_part.resize(guess.roots.size());
  for (int i = 0, c = 0; i < count(guess.roots); ++i) {
    if (guess.multiplicities[i] == 1) continue;
    const std::span<const Complex> r = all_splits.factors().column(c).first(c + 1);
    splitting.own_part[i] = modulus(r[c++]) / norm2(r);
  }
  if (with_levels) {
    std::ranges::stable_sort(splitting.splits, {}, &Split::level);
    all_splits.project_out(residual);
    splitting.level_after_all = level_of(residual);
  }
  return splitting;
}

}  // namespace multroot
