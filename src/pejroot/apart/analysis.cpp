#include "pejroot/apart/analysis.hpp"

#include <numbers>
#include <utility>

#include "pejroot/real_jacobian.hpp"

namespace multroot {
namespace {

LocalRoot solve_locally(const LocalProblem& problem, std::span<const Complex> difference) {
  const std::vector<Complex> readings = problem.read(difference);
  LocalRoot root{problem.move(readings[0]), modulus(problem.move(1))};
  for (int order = 2; order <= count(readings); ++order) {
    const double length = modulus(problem.response(order));
    root.openings.push_back({length, readings[order - 1] * (std::conj(problem.response(order)) / length)});
  }
  return root;
}

LocalRoot conjugate(LocalRoot root) {
  root.step = std::conj(root.step);
  for (LocalRoot::Opening& opening : root.openings) opening.residual = std::conj(opening.residual);
  return root;
}

}  // namespace

double misfit_of(const LocalRoot& root) {
  double sum = 0;
  for (const LocalRoot::Opening& opening : root.openings) sum += squared(opening.residual);
  return sum;
}

LocalAnalysis::LocalAnalysis(const ScaledPolynomial& p, const Guess& guess, Complex lead,
                             std::vector<Complex> difference)
    : p_(p),
      z_(rounded(guess.roots)),
      multiplicities_(guess.multiplicities),
      lead_(lead),
      difference_(std::move(difference)),
      source_(z_.size()),
      cofactors_(z_.size()) {
  const std::optional<std::vector<int>> partners = conjugate_partners(p, guess);
  for (int i = 0; i < count(z_); ++i) {
    source_[i] = partners ? std::min(i, (*partners)[i]) : i;
    if (source_[i] == i) cofactors_[i] = cofactor_at(p, lead, guess, i);
  }
}

LocalProblem LocalAnalysis::problem(int i, std::span<const double> deviation) const {
  return {p_, z_[i], multiplicities_[i], cofactors_[i], deviation};
}

std::vector<LocalRoot> LocalAnalysis::roots(std::span<const double> deviation) const {
  std::vector<LocalRoot> roots(z_.size());
  for (int i = 0; i < count(roots); ++i) {
    roots[i] =
        source_[i] == i ? solve_locally(problem(i, deviation), difference_) : conjugate(roots[source_[i]]);
  }
  return roots;
}

std::vector<double> LocalAnalysis::reach(std::span<const double> deviation,
                                         std::span<const double> limit) const {
  std::vector<double> reach(z_.size());
  for (int i = 0; i < count(reach); ++i) {
    if (source_[i] != i) {
      reach[i] = reach[source_[i]];
      continue;
    }
    // The root is this far from its local estimate, and that is so far from the truth.
    const LocalProblem local = problem(i, deviation);
    const double distance =
        modulus(local.move(modulus(local.read(difference_)[0]) + local.largest_reading(limit)));
    reach[i] = std::isnan(distance) ? kInfinity : distance;
  }
  return reach;
}

// J and all the openings together form a square matrix F, whose determinant is a confluent Vandermonde's. The
// volume is the product of the deviations over |det F| sqrt(det C), where C is the covariance of the
// openings' estimates. Taking different roots as independent can only raise det C (Fischer's inequality).
double LocalAnalysis::log_volume(std::span<const double> deviation, std::span<const LocalRoot> roots) const {
  const double log2_lead = std::log2(modulus(lead_)) + p_.exponent[0];
  double sum = 0;
  for (int j = 0; j <= p_.degree; ++j) sum += std::log2(deviation[j]) + p_.exponent[j] - log2_lead;
  for (int i = 0; i < count(z_); ++i) {
    const double m = multiplicities_[i];
    const double log2_distances = log2_modulus(cofactors_[source_[i]]) - log2_lead;
    sum -= std::log2(m) + m / 2 * log2_distances + (m * (m + 1) / 2 - 1) * std::log2(modulus(z_[i]));
    for (const LocalRoot::Opening& opening : roots[i].openings) sum += std::log2(opening.length);
  }
  return sum * std::numbers::ln2;
}

}  // namespace multroot
