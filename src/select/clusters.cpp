#include "select/clusters.hpp"

#include <algorithm>

#include "pejroot/coefficient_operator.hpp"
#include "select/priors.hpp"

namespace multroot {
namespace {

class ClusterScales {
 public:
  ClusterScales(const Observation& observation, const Fit& fit, const Linearization& linearization,
                double scale)
      : p_(observation.p),
        fit_(fit),
        whole_(linearization.openings.data()),
        scale_(scale),
        independence_(observation.independence),
        own_fit_(-independence_ * linearization.misfit / (2 * scale * scale)) {
    weights_.own = own_fit_;
  }

  /// Adds errors of computation that are larger in these directions. They leave the structure true.
  void add_errors(const Opening& opening, const prior::Excess& excess) {
    const double likelihood = log_likelihood(opening, [&](const Direction&) { return excess.variance; });
    if (!std::isnan(likelihood)) weights_.own = log_sum(weights_.own, std::log(excess.odds) + likelihood);
  }

  /// Adds the cluster in which root i has the spread `spread(i)`.
  template <class Spread>
  void add(const Opening& opening, double odds, const Spread& spread) {
    const double likelihood = log_likelihood(opening, [&](const Direction& direction) {
      const double relative = spread(direction.root) / root_scale(p_, fit_.roots[direction.root]);
      // The elementary symmetric function of this order has C(m, order) terms, each of this size.
      double variance = squared(direction.length / scale_);
      for (int t = 0; t < direction.order; ++t) {
        variance *= squared(relative) * (fit_.guess.multiplicities[direction.root] - t) / (t + 1);
      }
      return variance;
    });
    if (std::isnan(likelihood)) return;
    const double log_odds = std::log(odds);
    weights_.hidden = log_sum(weights_.hidden, log_odds + std::min(likelihood, own_fit_));
    weights_.all = log_sum(weights_.all, log_odds + likelihood);
    if (&opening == whole_) weights_.dissolved = log_sum(weights_.dissolved, log_odds + likelihood);
    if (log_odds + likelihood > best_ && is_single(opening)) {
      best_ = log_odds + likelihood;
      suspect_ = &opening.directions.front();
    }
  }

  [[nodiscard]] double room(int i) const {
    return std::min(modulus(fit_.roots[i]), fit_.neighbours[i].distance) / 2;
  }

  [[nodiscard]] ClusterWeights weights() {
    if (suspect_ == nullptr) return weights_;
    // Displacements d_t change G by -(sum of d_t^2) G / (2 (x - z)^2), and the residual is G - p.
    const double per_deviation = 2 * squared(root_scale(p_, fit_.roots[suspect_->root])) / suspect_->length;
    const double most = per_deviation * (modulus(suspect_->residual) + 2 * scale_);
    weights_.suspect = {suspect_->root, per_deviation * suspect_->residual,
                        std::sqrt(most / fit_.guess.multiplicities[suspect_->root])};
    return weights_;
  }

 private:
  /// -chi^2 / 2, integrated over Gaussian moves along the directions with these variances, in deviations.
  /// The directions are orthogonal, so each gives a factor of its own.
  template <class Variance>
  [[nodiscard]] double log_likelihood(const Opening& opening, const Variance& variance_of) const {
    LogProduct determinant;
    double misfit = opening.misfit;
    for (const Direction& direction : opening.directions) {
      const double variance = variance_of(direction);
      determinant.multiply(1 + variance);
      misfit += squared(direction.residual) / (1 + variance);
    }
    // However symmetric the coefficients, a cluster has at least one free parameter.
    const double power = std::max(independence_, 1.0 / count(opening.directions));
    return -(power * real_parts(p_) * determinant.log() + independence_ * misfit / squared(scale_)) / 2;
  }

  /// Whether it opens one root, with its conjugate.
  [[nodiscard]] bool is_single(const Opening& opening) const {
    const Complex z = fit_.roots[opening.directions.front().root];
    return std::ranges::all_of(opening.directions, [&](const Direction& direction) {
      return fit_.roots[direction.root] == z || fit_.roots[direction.root] == std::conj(z);
    });
  }

  const ScaledPolynomial& p_;
  const Fit& fit_;
  const Opening* whole_;
  double scale_;
  double independence_;
  double own_fit_;
  double best_ = kImpossible;
  const Direction* suspect_ = nullptr;
  ClusterWeights weights_;
};

/// A root on a round number owes its prior to that, and a cluster's centre has less cause to be there.
double part_open_to_clusters(const Opening& opening, std::span<const Place> places) {
  double part = 1;
  for (const Place& place : places) {
    if (!(place.round > 0)) continue;
    if (std::ranges::find(opening.directions, place.root, &Direction::root) == opening.directions.end())
      continue;
    const double round = place.round * (place.is_decimal ? prior::kFirstShortRoot : 1);
    part *= (place.free + prior::kClusterAtRoundNumber * round) / (place.free + round);
  }
  return part;
}

}  // namespace

ClusterWeights weigh_clusters(const Observation& observation, const Fit& fit,
                              const Linearization& linearization, double scale, std::span<const Place> places,
                              bool computed) {
  ClusterScales clusters(observation, fit, linearization, scale);
  const double one = scaled_one(observation.p);
  for (const Opening& opening : linearization.openings) {
    if (opening.directions.empty()) continue;
    for (const prior::Excess& excess :
         std::span(prior::kUnevenErrors).first(computed ? prior::kUnevenErrors.size() : 0)) {
      clusters.add_errors(opening, excess);
    }
    const double open = (observation.printers.front().given ? prior::kClustersIfStated : 1) *
                        part_open_to_clusters(opening, places);
    for (const auto& [part, odds] : prior::kClusters) {
      clusters.add(opening, open * odds, [&, part = part](int i) { return part * clusters.room(i); });
    }
    const bool sampled = std::ranges::all_of(opening.directions, [&](const Direction& direction) {
      return modulus(fit.roots[direction.root] - one) < prior::kSampledWithin * one;
    });
    if (!sampled) continue;
    for (const auto& [part, odds] : prior::kSampledClusters) {
      clusters.add(opening, open * odds * sampling_odds(observation.p, fit), [&, part = part](int i) {
        return std::min(clusters.room(i), std::max(std::abs(modulus(fit.roots[i]) - one), part * one));
      });
    }
  }
  return clusters.weights();
}

}  // namespace multroot
