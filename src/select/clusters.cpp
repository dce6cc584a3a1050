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
    own_.add(1, own_fit_);
  }

  /// Adds errors of computation that are larger in these directions. They leave the structure true.
  void add_uneven_errors(const Opening& opening) {
    for (const prior::Excess& excess : prior::kUnevenErrors) {
      if (p_.degree < excess.least_degree) break;
      const double likelihood = log_likelihood(opening, [&](const Direction&) { return excess.variance; });
      if (!std::isnan(likelihood)) own_.add(excess.odds, likelihood);
    }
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
    hidden_.add(odds, std::min(likelihood, own_fit_));
    all_.add(odds, likelihood);
    if (&opening == whole_) dissolved_.add(odds, likelihood);
    if (!is_single(opening)) return;
    if (const double weight = std::log(odds) + likelihood; weight > best_) {
      best_ = weight;
      suspect_ = &opening.directions.front();
    }
  }

  [[nodiscard]] double room(int i) const {
    return std::min(modulus(fit_.roots[i]), fit_.neighbours[i].distance) / 2;
  }

  [[nodiscard]] ClusterWeights weights() const {
    ClusterWeights weights{own_.log(), hidden_.log(), all_.log(), dissolved_.log()};
    if (suspect_ == nullptr) return weights;
    // Displacements d_t change G by -(sum of d_t^2) G / (2 (x - z)^2), and the residual is G - p.
    const double per_deviation = 2 * squared(root_scale(p_, fit_.roots[suspect_->root])) / suspect_->length;
    const double most = per_deviation * (modulus(suspect_->residual) + 2 * scale_);
    weights.suspect = {suspect_->root, per_deviation * suspect_->residual,
                       std::sqrt(most / fit_.guess.multiplicities[suspect_->root])};
    return weights;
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
  LogSum own_;
  LogSum hidden_;
  LogSum all_;
  LogSum dissolved_;
};

/// The factor on the odds of a cluster at this place. People put a multiple root on a round number far more
/// often than the centre of a cluster.
double part_open_to_clusters(const Place& place) {
  if (!(place.round > 0)) return 1;
  const double round = place.round * (place.is_decimal ? prior::kFirstShortRoot : 1);
  return (place.free + prior::kClusterAtRoundNumber * round) / (place.free + round);
}

/// The odds of simple against multiple for one more root, by Polya's urn with these counts, over the odds
/// that prior::kClusters assumes.
double odds_in_company(double chance_of_multiple, int simple, int multiple) {
  const double odds = (prior::kFreshMultiplicity * (1 - chance_of_multiple) + simple) /
                      (prior::kFreshMultiplicity * chance_of_multiple + multiple);
  return odds * prior::kMultiple / (1 - prior::kMultiple);
}

void add_spreads(ClusterScales& clusters, const Opening& opening, double odds) {
  for (const prior::Spread& spread : prior::kClusters) {
    clusters.add(opening, odds * spread.odds, [&](int i) { return spread.part * clusters.room(i); });
  }
}

void add_sampled_spreads(ClusterScales& clusters, const Opening& opening, double odds,
                         const ScaledPolynomial& p, const Fit& fit) {
  const double one = scaled_one(p);
  const auto is_near_one = [&](const Direction& direction) {
    return squared(fit.roots[direction.root] - one) < squared(prior::kSampledWithin * one);
  };
  if (!std::ranges::all_of(opening.directions, is_near_one)) return;
  odds *= sampling_odds(p, fit);
  for (const prior::Spread& spread : prior::kSampledClusters) {
    clusters.add(opening, odds * spread.odds, [&](int i) {
      return std::min(prior::kSampledRoom * clusters.room(i),
                      std::max(std::abs(modulus(fit.roots[i]) - one), spread.part * one));
    });
  }
}

}  // namespace

ClusterWeights weigh_clusters(const Observation& observation, const Fit& fit,
                              const Linearization& linearization, double scale, std::span<const Place> places,
                              bool computed) {
  const auto is_simple = [&](const Place& place) { return fit.guess.multiplicities[place.root] == 1; };
  const auto simple = static_cast<int>(std::ranges::count_if(places, is_simple));
  std::vector<double> open_part(fit.roots.size(), 1);
  for (const Place& place : places) open_part[place.root] = part_open_to_clusters(place);

  ClusterScales clusters(observation, fit, linearization, scale);
  for (const Opening& opening : linearization.openings) {
    if (opening.directions.empty()) continue;
    if (computed) clusters.add_uneven_errors(opening);
    const bool whole = &opening == linearization.openings.data();
    double odds =
        odds_in_company(chance_of_multiple(observation), simple, whole ? 0 : count(places) - simple - 1);
    for (const Direction& direction : opening.directions)
      odds *= direction.order == 2 ? open_part[direction.root] : 1;
    add_spreads(clusters, opening, odds);
    add_sampled_spreads(clusters, opening, odds, observation.p, fit);
  }
  return clusters.weights();
}

double weigh_faint_clusters(const Observation& observation, const Fit& fit,
                            const Linearization& linearization, double scale) {
  const std::vector<int>& multiplicities = fit.guess.multiplicities;
  const auto simple = static_cast<int>(std::ranges::count(multiplicities, 1));
  const double odds = prior::kFaintCluster *
                      odds_in_company(chance_of_multiple(observation), simple, fit.distinct() - simple - 1);
  LogSum sum;
  for (const Opening& opening : linearization.openings) {
    if (opening.directions.empty()) continue;
    const Direction& first = opening.directions.front();
    const double shown = squared(first.residual / scale);
    const double rest = std::max(0.0, linearization.misfit / squared(scale) - shown);
    // Give this direction the variance 1 + shown, near its likeliest value. Each real part then adds log(1 +
    // shown) to the log determinant, and about 1 to chi^2.
    const double likelihood = -(real_parts(observation.p) * (std::log(1 + shown) + 1) + rest) / 2;
    sum.add(odds * std::pow(prior::kFurtherInFaintCluster, multiplicities[first.root] - 2),
            observation.independence * likelihood);
  }
  return sum.log();
}

}  // namespace multroot
