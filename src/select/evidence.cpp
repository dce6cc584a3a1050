#include "select/evidence.hpp"

#include <algorithm>
#include <numbers>
#include <numeric>
#include <utility>

#include "select/priors.hpp"

namespace multroot {
namespace {

/// Deviations that are proportional to within this factor share one factorisation.
constexpr double kNearlyProportional = 2.5;
/// Higher levels of noise are not weighed once the evidence has fallen by this factor, as a logarithm.
constexpr double kFaded = -7;

/// The real residuals that the unknowns of the fit cannot absorb.
int freedom_of(const Observation& observation, const Fit& fit) {
  return real_parts(observation.p) * (observation.p.degree - fit.distinct());
}

/// A chi^2 above this has no evidence worth the name.
double hopeless_misfit(int freedom) { return 6.0 * freedom + 60; }

/// For simple roots, whose evidence under a printer is `own`, and `density` times its likelihood if they
/// blur.
void add_levels(const NoiseLadder& ladder, double own, double density, Candidate& c) {
  const Printer& printer = *ladder.outline(0).printer;
  const double hidden =
      printer.odds_of_small_roots > 0 ? own + std::log(printer.odds_of_small_roots) : kImpossible;
  double total = 0;
  for (int rung = 0; rung < ladder.size() && ladder.outline(rung).ordinary; ++rung) {
    const NoiseModel& model = ladder.outline(rung);
    const double chance = std::log(model.chance);
    c.hypotheses.push_back({&model, {own + chance}, density + printer.log_likelihood + chance});
    total += model.chance;
  }
  c.evidence.own = log_sum(c.evidence.own, own + std::log(total));
  c.evidence.cluster = c.evidence.hidden = log_sum(c.evidence.hidden, hidden + std::log(total));
}

class Weigher {
 public:
  explicit Weigher(Candidate& candidate)
      : c_(candidate),
        observation_(*c_.observation),
        p_(observation_.p),
        fit_(*c_.fit),
        prior_(observation_, fit_),
        freedom_(freedom_of(observation_, fit_)),
        can_be_typed_(std::ranges::any_of(observation_.printers, &Printer::typed)) {}

  /// Goes up the levels of noise, past those too low for the misfit, until the evidence fades.
  void climb(const NoiseLadder& ladder) {
    for (int rung = 0; rung < ladder.size(); ++rung) {
      const NoiseModel& model = ladder[rung];
      linearize(model);
      const double misfit = linearization_.misfit / squared(scale_);
      const double excess = misfit / hopeless_misfit(freedom_);
      // At the lowest level a cluster may explain what the structure cannot.
      const double evidence = excess <= 1 || rung == 0 ? add(model) : kImpossible;
      if (!(excess < kInfinity) ||
          (misfit <= freedom_ && !(evidence > c_.best.base + c_.best.misfit + kFaded)))
        return;
      if (excess > 1) rung += static_cast<int>(std::log(excess) / std::log(NoiseLadder::kVarianceStep));
    }
  }

  /// Simple roots fit any words, so the levels of a ladder keep their priors, and only the words tell one
  /// printer from another. Roots that blur under a coarse printer fade, but that reading stays open.
  void weigh_simple_roots() {
    std::vector<double> lowest;
    for (const NoiseLadder& ladder : observation_.ladders) {
      linearize(ladder[0]);
      lowest.push_back(add(ladder[0]) - std::log(ladder[0].chance));
    }
    c_.hypotheses.clear();
    c_.evidence = {};
    for (int l = 0; l < count(lowest); ++l) add_levels(observation_.ladders[l], lowest[l], density_, c_);
  }

 private:
  /// Makes `linearization_`, with its deviations times `scale_`, that of this model.
  void linearize(const NoiseModel& model) {
    if (linearized_ != nullptr) {
      double least = kInfinity;
      double most = 0;
      LogProduct ratios;
      for (int j = 0; j <= p_.degree; ++j) {
        const double ratio = model.deviation[j] / linearized_->deviation[j];
        least = std::min(least, ratio);
        most = std::max(most, ratio);
        ratios.multiply(ratio);
      }
      scale_ = std::exp(ratios.log() / (p_.degree + 1));
      if (most < kNearlyProportional * least) return;
    }
    linearization_ = fit_.linearize(model.deviation);
    linearized_ = &model;
    scale_ = 1;
  }

  double add(const NoiseModel& model) {
    const Printer& printer = *model.printer;
    // A text that short decimal roots give exactly was typed, so their credit goes to that printer alone.
    prior_.places(linearization_, scale_, printer.typed || !can_be_typed_, places_);
    const double base = printer.log_prior + std::log(model.chance) + prior_.log_multiplicities() +
                        log_lead(printer) + observation_.independence * log_cells(model) + log_places(model) +
                        log_resolved();
    const ClusterWeights clusters =
        weigh_clusters(observation_, fit_, linearization_, scale_, places_, model.computed);
    const double own = base + clusters.own;
    const double small_roots =
        printer.odds_of_small_roots > 0 ? own + std::log(printer.odds_of_small_roots) : kImpossible;
    const Evidence evidence{own, log_sum(base + clusters.hidden, small_roots),
                            log_sum(base + clusters.all, small_roots), base + clusters.dissolved};

    const bool valid = own < kInfinity;
    if (c_.model == nullptr || (valid && own > c_.best.base + c_.best.misfit)) {
      keep(model, clusters.suspect);
      c_.best = {valid ? base : kImpossible, valid ? clusters.own : kImpossible};
    }
    if (!valid) return kImpossible;
    c_.hypotheses.push_back({&model, evidence});
    if (evidence.cluster > c_.evidence.cluster) c_.suspect = clusters.suspect;
    c_.evidence = {log_sum(c_.evidence.own, own), log_sum(c_.evidence.hidden, evidence.hidden),
                   log_sum(c_.evidence.cluster, evidence.cluster),
                   log_sum(c_.evidence.dissolved, evidence.dissolved)};
    if (freedom_ == 0)
      density_ =
          std::max(density_, own - roundness_of_roots_ - printer.log_likelihood - std::log(model.chance));
    return own;
  }

  void keep(const NoiseModel& model, const Suspect& suspect) {
    c_.model = &model;
    Linearization& kept = c_.linearization = linearization_;
    kept.misfit /= squared(scale_);
    for (double& deviation : kept.deviation) deviation *= scale_;
    for (Opening& opening : kept.openings) {
      for (Direction& direction : opening.directions) direction.length /= scale_;
    }
    if (c_.suspect.root < 0) c_.suspect = suspect;
  }

  /// The probability of the leading word, whose logarithm is evenly spread.
  [[nodiscard]] double log_lead(const Printer& printer) const {
    return real_parts(p_) * std::log((printer.cell[0] + printer.roundness[0]) / p_.polygon[0]);
  }

  /// Laplace's integral of the Gaussian likelihood over the unknowns, for a perfect fit and a density of one:
  /// the product of w_j / (s_j sqrt(2 pi)) and of sqrt(2 pi) / |R_ii|, without the leading word's
  /// probability.
  [[nodiscard]] double log_cells(const NoiseModel& model) const {
    LogProduct cells;
    cells.multiply(p_.polygon[0] / model.deviation[0]);
    for (int j = 1; j <= p_.degree; ++j) cells.multiply(model.printer->cell[j] / model.deviation[j]);
    const double volume = linearization_.log_volume + (fit_.distinct() + 1) * std::log(scale_);
    return real_parts(p_) * (cells.log() + volume) - freedom_ * std::log(2 * std::numbers::pi) / 2;
  }

  /// Laplace's method fails for roots that blur into each other. They are a cluster, which is weighed with
  /// the structure that merges them, and so they fade here.
  [[nodiscard]] double log_resolved() const {
    LogProduct resolved;
    for (int i = 0; i < fit_.distinct(); ++i) {
      resolved.multiply(
          std::min(1.0, separation(fit_, linearization_.deviation, i) / scale_ / prior::kResolved));
    }
    return prior::kFadePower * real_parts(p_) * resolved.log();
  }

  /// `gains_` become the logs of how much likelier the words are than their cells, the roundest first.
  void list_roundness(const NoiseModel& model) {
    constexpr double kCellsPerDeviation = 3.46;  // sqrt(12)
    gains_.clear();
    for (const int j : observation_.informative) {
      // Errors of computation destroy a round number unless they stay within its cell.
      const double width = std::max(model.printer->cell[j], kCellsPerDeviation * model.deviation[j]);
      const double gain = model.printer->roundness[j] / width;
      if (gain > 1) gains_.push_back(std::log(gain));
    }
    std::ranges::sort(gains_, std::greater());
    if (!gains_.empty() && !model.printer->typed)
      gains_[0] = std::max(0.0, gains_[0] + std::log(prior::kFirstChosen));
  }

  /// `gaps_` become the distances, in deviations, from these roots to what they gather about, the least
  /// first. The gap between two roots is counted once.
  void list_gaps(std::span<const Place> free) {
    gaps_.clear();
    for (const Place& place : free) {
      const int i = place.root;
      const int other = fit_.neighbours[i].index;
      const bool conjugate = other >= 0 && p_.real && fit_.roots[other] == std::conj(fit_.roots[i]);
      const bool counted = other < 0 || (!conjugate && fit_.neighbours[other].index == i && other < i);
      const double apart = counted ? kInfinity : separation(fit_, linearization_.deviation, i) / scale_;
      gaps_.push_back(std::min(place.from_centre, apart));
      if (place.freedom == 2) gaps_.push_back(conjugate ? place.from_centre : gaps_.back());
    }
    std::ranges::sort(gaps_);
  }

  /// Each free root may have been placed by choosing a round word, so they gain from as many of the roundest.
  /// But two close roots owe their density to being close, and only a fine word can put them there: a word
  /// that is rounder than their separation gains no more than that.
  double log_roundness(std::span<const Place> free, int freedom) {
    const double words = freedom * observation_.independence;
    const int last = static_cast<int>(std::ceil(words - 1e-9)) - 1;
    if (gains_.empty() || last < 0) return 0;
    list_gaps(free);
    double total = 0;
    for (int w = 0; w <= last && w < count(gains_); ++w) {
      const auto gap = static_cast<std::size_t>((last - w) / observation_.independence);
      const double beyond = gap < gaps_.size() ? gains_[w] - std::log(std::max(1.0, gaps_[gap])) : 0;
      total += std::min(1.0, words - w) * (gains_[w] - std::max(0.0, beyond));
    }
    return real_parts(p_) * total;
  }

  /// The prior density of the roots. Each is either a round number, or is free and then may have been placed
  /// by choosing a round coefficient. The sum is over how many are round, the roundest first.
  double log_places(const NoiseModel& model) {
    list_roundness(model);
    LogProduct free;
    for (const Place& place : places_) free.multiply(place.free);
    const auto plain =
        std::ranges::partition(places_, [](const Place& place) { return place.round > 0; }).begin();
    std::ranges::sort(places_.begin(), plain, std::greater(), [](const Place& place) {
      return place.freedom == 1 ? squared(place.round / place.free) : place.round / place.free;
    });

    double density = prior_.log_orderings() + free.log();
    int freedom = fit_.distinct();
    double total = observation_.independence * density + log_roundness(places_, freedom);
    double plain_total = total;
    bool any_decimal = false;
    double short_root = prior::kFirstShortRoot;
    for (auto place = places_.begin(); place != plain; ++place) {
      const double chance = place->is_decimal ? std::exchange(short_root, prior::kFurtherShortRoot) : 1;
      density += std::log(chance * place->round / place->free);
      freedom -= place->freedom;
      total = log_sum(
          total, observation_.independence * density + log_roundness({place + 1, places_.end()}, freedom));
      any_decimal = any_decimal || place->is_decimal;
      if (!any_decimal) plain_total = total;
    }
    roundness_of_roots_ = total - plain_total;
    return total;
  }

  Candidate& c_;
  const Observation& observation_;
  const ScaledPolynomial& p_;
  const Fit& fit_;
  RootPrior prior_;
  int freedom_;
  bool can_be_typed_;

  const NoiseModel* linearized_ = nullptr;
  Linearization linearization_;
  double scale_ = 1;
  /// What the last hypothesis owes to roots that are short decimals.
  double roundness_of_roots_ = 0;
  /// For simple roots: the most evidence, without that and without the printer's likelihood.
  double density_ = kImpossible;
  std::vector<Place> places_;
  std::vector<double> gains_;
  std::vector<double> gaps_;
};

}  // namespace

Candidate weigh(const Observation& observation, std::unique_ptr<const Fit> fit) {
  Candidate candidate{&observation, std::move(fit)};
  Weigher weigher(candidate);
  if (is_simple(candidate)) {
    weigher.weigh_simple_roots();
  } else {
    for (const NoiseLadder& ladder : observation.ladders) weigher.climb(ladder);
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
    if (own <= c.best.base) continue;
    c.best = {own, 0};
    c.model = &ladder[0];
  }
  return c;
}

bool fits(const Candidate& c) {
  // Uneven errors may explain a part of chi^2. No error within a cell is more than sqrt(3) deviations.
  const double misfit = -2 * c.best.misfit / c.observation->independence;
  return misfit <= 3.0 * real_parts(c.observation->p) * (c.observation->p.degree + 1) &&
         misfit <= hopeless_misfit(freedom_of(*c.observation, *c.fit));
}

}  // namespace multroot
