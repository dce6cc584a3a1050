#include "routes/apart/apart_fit.hpp"

#include <algorithm>
#include <utility>

#include "linalg/norm.hpp"
#include "linalg/qr.hpp"
#include "pejroot/apart/refine_apart.hpp"
#include "pejroot/coefficient_operator.hpp"
#include "pejroot/real_jacobian.hpp"

namespace multroot {
namespace {

/// The largest of thousands of Gaussian errors is about this many times their root mean square.
constexpr double kResidualPerLevel = 4;
/// Noise gives the whole fit the same level as the roots' own problems. One this many times higher shows a
/// fault in the structure that no root sees alone.
constexpr double kUnseenMisfit = 2;

std::vector<Complex> difference_of(const ScaledPolynomial& p, std::vector<Complex> residual) {
  for (int j = 0; j <= p.degree; ++j) residual[j] *= p.noise[j];
  return residual;
}

/// What these directions leave of `misfit`.
Opening opening_of(std::vector<Direction> directions, double misfit) {
  for (const Direction& direction : directions) misfit -= squared(direction.residual);
  return {std::move(directions), std::max(0.0, misfit)};
}

}  // namespace

ApartFit::ApartFit(const ScaledPolynomial& p, const Refinement& refinement)
    : Fit(p, refinement.guess, refinement.converged),
      p_(p),
      analysis_(p_, guess, refinement.product[0], difference_of(p, refinement.residual)) {}

std::vector<Opening> ApartFit::openings(std::span<const LocalRoot> local, double misfit) const {
  const auto add_directions = [&](int i, std::vector<Direction>& directions) {
    // The local problem measures a cluster against |z|, and a Direction against root_scale.
    const double stretch = root_scale(p_, roots[i]) / modulus(roots[i]);
    const Complex turn = roots[i] / modulus(roots[i]);
    for (int order = 2; order <= guess.multiplicities[i]; ++order) {
      const auto& [length, residual] = local[i].openings[order - 2];
      directions.push_back({i, order, length * std::pow(stretch, order), residual * std::pow(turn, order)});
    }
  };
  const std::optional<std::vector<int>> partners = conjugate_partners(p_, guess);
  std::vector<Opening> openings(1);
  std::vector<Direction> all;
  for (int i = 0; i < distinct(); ++i) {
    const int partner = partners ? (*partners)[i] : i;
    if (guess.multiplicities[i] == 1 || partner < i) continue;
    std::vector<Direction> own;
    add_directions(i, own);
    if (partner != i) add_directions(partner, own);
    all.insert(all.end(), own.begin(), own.end());
    openings.push_back(opening_of(std::move(own), misfit));
  }
  if (openings.size() == 2) openings.pop_back();  // The only multiple root is all of them.
  openings.front() = opening_of(std::move(all), misfit);
  return openings;
}

Linearization ApartFit::linearize(std::span<const double> deviation) const {
  const std::vector<LocalRoot> local = analysis_.roots(deviation);
  Linearization result{.log_volume = analysis_.log_volume(deviation, local)};
  for (const LocalRoot& root : local) {
    result.misfit += misfit_of(root);
    result.deviation.push_back(root.deviation);
  }
  result.openings = openings(local, result.misfit);
  return result;
}

std::vector<double> ApartFit::reach(std::span<const double> deviation, std::span<const double> limit) const {
  return analysis_.reach(deviation, limit);
}

ApartOutcome fit_apart(const ScaledPolynomial& p, const Guess& start, double highest_level,
                       const Options& options) {
  const std::optional<ApartRefinement> local = refine_apart(p, start, options);
  if (!local) return {};
  const int k = count(start.roots);
  const bool product_fits = level_of(local->fit.residual) <= kResidualPerLevel * std::max(1.0, local->level);
  if (product_fits || local->level > highest_level || !is_affordable_qr(p.degree + 1, k + 1, p.real)) {
    return {std::make_unique<const ApartFit>(p, local->fit), local->level};
  }
  const Refinement whole = pej_root(p, local->fit.guess, options);
  const double operations = (p.real ? 2.0 : 8.0) * p.degree * k * k;
  if (!whole.converged) return {std::make_unique<const ApartFit>(p, local->fit), local->level, operations};
  const double whole_level = norm2<Complex>(whole.residual) / std::sqrt(p.degree - k + 1);
  if (whole_level > kUnseenMisfit * std::max(1.0, local->level)) return {nullptr, whole_level, operations};
  return {std::make_unique<const ApartFit>(p, whole), local->level, operations};
}

}  // namespace multroot
