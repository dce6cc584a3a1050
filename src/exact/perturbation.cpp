#include "exact/perturbation.hpp"

#include "exact/nodes.hpp"
#include "poly/scaled.hpp"

namespace multroot::exact {
namespace {

/// Covers the rounding of the sums and products.
constexpr Log2 kMargin = 0.01;

/// The sum of the Newton polygon's terms at |x| = 2^radius, over its leading one's coefficient.
Log2 polygon_at(const ScaledPolynomial& p, Log2 radius) {
  Log2 total = -kInfinity;
  for (int j = 0; j <= p.degree; ++j) {
    const Log2 height =
        std::log2(p.polygon[j] / p.polygon[0]) + (p.exponent[j] - p.exponent[0]) + j * p.x_exponent;
    total = log2_sum(total, height + (p.degree - j) * radius);
  }
  return total;
}

/// Of the nodes that stand for one root, from `first` on. Several have no gap.
Surroundings surroundings(const Nodes& nodes, int first, int multiplicity) {
  Surroundings around;
  if (multiplicity == 1) {
    nodes.survey(std::span(&first, 1), std::span(&around, 1));
    return around;
  }
  for (int j = 0; j < nodes.size(); ++j) {
    if (j < first || j >= first + multiplicity) around.product = around.product * nodes.difference(first, j);
  }
  return {around.product, -kInfinity};
}

}  // namespace

Perturbation perturb(const IntegerPolynomial& p, const std::vector<ExactRoot>& roots, Log2 noise) {
  std::vector<BigComplex> points;
  for (const ExactRoot& root : roots) points.insert(points.end(), root.multiplicity, root.disc.centre);
  const Nodes nodes(std::move(points));
  const ScaledPolynomial scaled = make_scaled(to_extended(p));
  Perturbation found;
  const Log2 over_lead = noise < 0 ? noise - std::log2(1 - std::exp2(noise)) : kInfinity;
  int first = 0;
  for (const ExactRoot& root : roots) {
    const Surroundings around = surroundings(nodes, first, root.multiplicity);
    first += root.multiplicity;
    const Log2 moved =
        over_lead + polygon_at(scaled, log2_modulus(root.disc.centre)) - log2_modulus(around.product);
    found.bounds.push_back(log2_sum(moved / root.multiplicity + kMargin, root.disc.radius + 1));
    found.apart = found.apart && found.bounds.back() + std::log2(2.0 * degree(p)) < around.gap;
  }
  return found;
}

}  // namespace multroot::exact
