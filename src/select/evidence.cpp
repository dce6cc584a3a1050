#include "select/evidence.hpp"

#include <algorithm>
#include <numbers>
#include <utility>

#include "select/placement.hpp"
#include "select/priors.hpp"

namespace multroot {
namespace {

/// Deviations that are proportional to within this factor share one factorisation.
constexpr double kNearlyProportional = 2.5;
/// Higher levels of noise are not weighed once the evidence has fallen by this factor, as a logarithm.
constexpr double kFaded = -7;

/// A chi^2 above this has no evidence worth the name.
double hopeless_misfit(const Candidate& c) { return 6.0 * freedom_of(c) + 60; }

double log_odds_of_small_roots(const Printer& printer) {
  return printer.odds_of_small_roots > 0 ? std::log(printer.odds_of_small_roots) : kImpossible;
}

void add_to(Evidence& sum, const Evidence& part) {
  sum = {log_sum(sum.own, part.own), log_sum(sum.hidden, part.hidden), log_sum(sum.cluster, part.cluster),
         log_sum(sum.dissolved, part.dissolved)};
}

/// Adds a hypothesis of log evidence own + log(chance) for each ordinary level, since simple roots leave no
/// residual to tell levels apart. `unresolved` is a log weight that counts for the noise model but for no
/// structure.
void add_levels(const NoiseLadder& ladder, double own, double unresolved, Candidate& c) {
  double total = 0;
  for (int rung = 0; rung < ladder.size() && ladder.outline(rung).ordinary; ++rung) {
    const NoiseModel& model = ladder.outline(rung);
    const double chance = std::log(model.chance);
    c.hypotheses.push_back({&model, {own + chance}, unresolved + chance});
    total += model.chance;
  }
  const double sum = own + std::log(total);
  const double small_roots = sum + log_odds_of_small_roots(*ladder.outline(0).printer);
  add_to(c.evidence, {sum, small_roots, small_roots});
}

/// What the same fit gives if all deviations of the noise are multiplied by `scale`.
Linearization scaled_by(Linearization linearization, double scale) {
  linearization.log_volume += (count(linearization.deviation) + 1) * std::log(scale);
  linearization.misfit /= squared(scale);
  for (double& deviation : linearization.deviation) deviation *= scale;
  for (Opening& opening : linearization.openings) {
    opening.misfit /= squared(scale);
    for (Direction& direction : opening.directions) {
      direction.length /= scale;
      direction.residual /= scale;
    }
  }
  return linearization;
}

class Weigher {
 public:
  explicit Weigher(Candidate& candidate)
      : c_(candidate), observation_(*c_.observation), p_(observation_.p), placement_(observation_, *c_.fit) {}

  /// Goes up the levels of noise, past those too low for the misfit, until the evidence fades.
  void climb(const NoiseLadder& ladder) {
    for (int rung = 0; rung < ladder.size(); ++rung) {
      if (is_outdone(ladder[rung])) return;
      linearize(ladder[rung]);
      const double misfit = linearization_.misfit / squared(scale_);
      const double excess = misfit / hopeless_misfit(c_);
      // At the lowest level a cluster may explain what the structure cannot.
      const double evidence = excess <= 1 || rung == 0 ? add(ladder[rung]) : kImpossible;
      const double next =
          rung + 1 < ladder.size() ? ladder.outline(rung + 1).chance / ladder[rung].chance : 0;
      const bool faded = !(evidence + std::log(next) > c_.best.base + c_.best.misfit + kFaded);
      if (!(excess < kInfinity) || (faded && misfit <= 2 * freedom_of(c_) + 4)) return;
      if (excess > 1) rung += static_cast<int>(std::log(excess) / std::log(NoiseLadder::kVarianceStep));
    }
  }

  /// A misfit that was put down to errors of computation may instead be a faint cluster, with the least
  /// errors.
  void add_faint_clusters() {
    if (!c_.model->computed || c_.hypotheses.empty()) return;
    const auto shape_of = [](const NoiseLadder& ladder) { return ladder.outline(0).shape; };
    const NoiseModel& least = (*std::ranges::find(observation_.ladders, c_.model->shape, shape_of))[0];
    const double scale = ratio_of(least, *c_.model).mean;
    const double base = c_.best.base + std::log(least.chance / c_.model->chance) -
                        observation_.independence * freedom_of(c_) * std::log(scale);
    c_.evidence.cluster = log_sum(
        c_.evidence.cluster, base + weigh_faint_clusters(observation_, *c_.fit, c_.linearization, scale));
  }

  /// Simple roots leave no residual. A coarse printer that cannot resolve them lowers their evidence, but the
  /// bounds must still cover it. So each printer also gets its log_likelihood plus the best root prior of
  /// any.
  void weigh_simple_roots() {
    std::vector<double> own;
    double beside_words = kImpossible;
    for (const NoiseLadder& ladder : observation_.ladders) {
      const NoiseModel& model = ladder[0];
      linearize(model);
      const double likelihood = log_likelihood(model);
      const Placement::Density density = placement_.density(model, linearization_, scale_);
      own.push_back(possible(likelihood + density.all));
      beside_words = std::max(
          beside_words, possible(likelihood + density.without_decimals) - model.printer->log_likelihood);
      keep_if_best(model, own.back() + std::log(model.chance), 0);
    }
    for (int l = 0; l < count(own); ++l) {
      const NoiseLadder& ladder = observation_.ladders[l];
      add_levels(ladder, own[l], beside_words + ladder[0].printer->log_likelihood, c_);
    }
  }

 private:
  /// Coincident roots make a factor of the evidence zero and another infinite.
  static double possible(double evidence) { return evidence < kInfinity ? evidence : kImpossible; }

  /// Whether even a perfect fit under this model would be negligible beside the best model of the same
  /// printer. Each residual loses the factor by which its deviation grows, and the unknowns win back at most
  /// the largest of those factors.
  [[nodiscard]] bool is_outdone(const NoiseModel& model) const {
    if (c_.model == nullptr || c_.model->printer != model.printer) return false;
    std::vector<double> ratios(model.deviation.size());
    std::ranges::transform(model.deviation, c_.model->deviation, ratios.begin(), std::divides());
    const auto end = ratios.begin() + (p_.degree - distinct(c_));
    std::ranges::nth_element(ratios, end);
    LogProduct growth;
    for (const double ratio : std::span(ratios.begin(), end)) growth.multiply(ratio);
    const double loss = observation_.independence * real_parts(p_) * growth.log();
    return std::log(model.chance / c_.model->chance) - loss < c_.best.misfit + kFaded;
  }

  /// Makes `linearization_`, with its deviations times `scale_`, that of this model.
  void linearize(const NoiseModel& model) {
    if (linearized_ != nullptr) {
      const DeviationRatio ratio = ratio_of(model, *linearized_);
      scale_ = ratio.mean;
      if (ratio.spread < kNearlyProportional) return;
    }
    linearization_ = c_.fit->linearize(model.deviation);
    linearized_ = &model;
    scale_ = 1;
  }

  /// The printer's prior, times Laplace's integral of the Gaussian likelihood for a perfect fit: the product
  /// of w_j / (s_j sqrt(2 pi)) over the words and of sqrt(2 pi) / |R_ii| over the unknowns. The leading
  /// coefficient has a log-uniform prior and repeats no other, so `independence` does not scale it.
  [[nodiscard]] double log_likelihood(const NoiseModel& model) const {
    const Printer& printer = *model.printer;
    LogProduct cells;
    cells.multiply(p_.polygon[0] / model.deviation[0]);
    for (int j = 1; j <= p_.degree; ++j) cells.multiply(printer.cell[j] / model.deviation[j]);
    const double volume = linearization_.log_volume + (distinct(c_) + 1) * std::log(scale_);
    const double integral =
        real_parts(p_) * (cells.log() + volume) - freedom_of(c_) * std::log(2 * std::numbers::pi) / 2;
    const double lead = real_parts(p_) * std::log((printer.cell[0] + printer.roundness[0]) / p_.polygon[0]);
    return printer.log_prior + lead + observation_.independence * integral;
  }

  double add(const NoiseModel& model) {
    const double base = possible(std::log(model.chance) + log_likelihood(model) +
                                 placement_.density(model, linearization_, scale_).all);
    const ClusterWeights clusters =
        weigh_clusters(observation_, *c_.fit, linearization_, scale_, placement_.places(), model.computed);
    const double own = possible(base + clusters.own);
    const double small_roots = own + log_odds_of_small_roots(*model.printer);
    const Evidence evidence{own, log_sum(base + clusters.hidden, small_roots),
                            log_sum(base + clusters.all, small_roots), base + clusters.dissolved};
    keep_if_best(model, base, possible(clusters.own));
    if (own == kImpossible) return own;
    if (c_.suspect.root < 0 || evidence.cluster > c_.evidence.cluster) c_.suspect = clusters.suspect;
    c_.hypotheses.push_back({&model, evidence});
    add_to(c_.evidence, evidence);
    return own;
  }

  void keep_if_best(const NoiseModel& model, double base, double misfit) {
    if (c_.model != nullptr && !(base + misfit > c_.best.base + c_.best.misfit)) return;
    c_.model = &model;
    c_.best = {base, misfit};
    c_.linearization = scaled_by(linearization_, scale_);
  }

  Candidate& c_;
  const Observation& observation_;
  const ScaledPolynomial& p_;
  Placement placement_;

  const NoiseModel* linearized_ = nullptr;
  Linearization linearization_;
  double scale_ = 1;
};

}  // namespace

Candidate weigh(const Observation& observation, std::unique_ptr<const Fit> fit) {
  Candidate candidate{&observation, std::move(fit)};
  Weigher weigher(candidate);
  if (is_simple(candidate)) {
    weigher.weigh_simple_roots();
  } else {
    for (const NoiseLadder& ladder : observation.ladders) weigher.climb(ladder);
    weigher.add_faint_clusters();
  }
  return candidate;
}

Candidate weigh_alone(const Observation& observation, std::unique_ptr<const Fit> fit) {
  const std::vector<Printer>& printers = observation.printers;
  // Roots that are short decimals tell a typed list from a rounded one.
  if (observation.has_twin || (printers.size() > 1 && std::ranges::any_of(printers, &Printer::typed))) {
    return weigh(observation, std::move(fit));
  }
  Candidate c{&observation, std::move(fit)};
  c.hypotheses.reserve(observation.ladders.size() * prior::kLevels.size());
  for (const NoiseLadder& ladder : observation.ladders) {
    const double own = ladder.outline(0).printer->log_likelihood;
    add_levels(ladder, own, kImpossible, c);
    if (c.model != nullptr && own <= c.best.base) continue;
    c.best = {own, 0};
    c.model = &ladder[0];
  }
  return c;
}

bool fits(const Candidate& c) {
  // The effective chi^2, after allowing for uneven errors. A rounding error is at most sqrt(3) deviations, so
  // rounding alone gives chi^2 <= 3 for each real part of each coefficient.
  const double misfit = -2 * c.best.misfit / c.observation->independence;
  return misfit <= 3.0 * real_parts(c.observation->p) * (c.observation->p.degree + 1) &&
         misfit <= hopeless_misfit(c);
}

}  // namespace multroot
