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
      const double evidence =
          excess <= 1 || rung == 0 || (model.computed && model.ordinary) ? add(model) : kImpossible;
      if (!(excess < kInfinity) || (misfit <= freedom_ && !(evidence > best_ + kFaded))) return;
      if (excess > 1 && !(model.computed && model.ordinary && excess < 1e3))
        rung += static_cast<int>(std::log(excess) / std::log(NoiseLadder::kVarianceStep));
    }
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
    const double base = model.log_prior + prior_.log_multiplicities() + log_lead(printer) +
                        observation_.independence * log_cells(model) + log_places(model) + log_resolved();
    const ClusterWeights clusters =
        weigh_clusters(observation_, fit_, linearization_, scale_, places_, model.computed);
    const double own = base + clusters.own;
    const double small_roots =
        printer.odds_of_small_roots > 0 ? own + std::log(printer.odds_of_small_roots) : kImpossible;
    const Evidence evidence{own, log_sum(base + clusters.hidden, small_roots),
                            log_sum(base + clusters.all, small_roots)};

    const bool valid = own < kInfinity;
    if (c_.model == nullptr || (valid && own > best_)) keep(model, clusters.suspect);
    if (!valid) return kImpossible;
    best_ = std::max(best_, own);
    c_.hypotheses.push_back({&model, evidence});
    if (evidence.cluster > c_.evidence.cluster) c_.suspect = clusters.suspect;
    c_.evidence = {log_sum(c_.evidence.own, own), log_sum(c_.evidence.hidden, evidence.hidden),
                   log_sum(c_.evidence.cluster, evidence.cluster)};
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
  }

  /// `gaps_` become the separations between these roots, the least first, with each pair counted once.
  void list_gaps(std::span<const Place> free) {
    gaps_.clear();
    for (const Place& place : free) {
      const int i = place.root;
      const int other = fit_.neighbours[i].index;
      if (other < 0) continue;
      const bool conjugate = p_.real && fit_.roots[other] == std::conj(fit_.roots[i]);
      if (!conjugate && fit_.neighbours[other].index == i && other < i) continue;
      gaps_.insert(gaps_.end(), conjugate ? 1 : place.freedom,
                   separation(fit_, linearization_.deviation, i) / scale_);
    }
    std::ranges::sort(gaps_);
  }

  /// Each free root may have been placed by choosing a round word, so they gain from as many of the roundest.
  /// But two close roots owe their density to being close, and only a fine word can put them there: a word
  /// that is rounder than their separation gains only by the square root from there on.
  double log_roundness(std::span<const Place> free, int freedom) {
    const double words = freedom * observation_.independence;
    const int last = static_cast<int>(std::ceil(words - 1e-9)) - 1;
    if (gains_.empty() || last < 0) return 0;
    list_gaps(free);
    double total = 0;
    for (int w = 0; w <= last && w < count(gains_); ++w) {
      const auto gap = static_cast<std::size_t>((last - w) / observation_.independence);
      const double beyond = gap < gaps_.size() ? gains_[w] - std::log(std::max(1.0, gaps_[gap])) : 0;
      total += std::min(1.0, words - w) * (gains_[w] - std::max(0.0, beyond) / 2);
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
    double short_root = prior::kFirstShortRoot;
    for (auto place = places_.begin(); place != plain; ++place) {
      const double chance = place->is_decimal ? std::exchange(short_root, prior::kFurtherShortRoot) : 1;
      density += std::log(chance * place->round / place->free);
      freedom -= place->freedom;
      total = log_sum(
          total, observation_.independence * density + log_roundness({place + 1, places_.end()}, freedom));
    }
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
  double best_ = kImpossible;
  std::vector<Place> places_;
  std::vector<double> gains_;
  std::vector<double> gaps_;
};

}  // namespace

Candidate weigh(const Observation& observation, std::unique_ptr<const Fit> fit) {
  Candidate candidate{&observation, std::move(fit)};
  Weigher weigher(candidate);
  for (const NoiseLadder& ladder : observation.ladders) weigher.climb(ladder);
  return candidate;
}

bool fits(const Candidate& c) {
  // No error within a cell is more than sqrt(3) deviations.
  return c.linearization.misfit <= 3.0 * real_parts(c.observation->p) * (c.observation->p.degree + 1) &&
         c.linearization.misfit <= hopeless_misfit(freedom_of(*c.observation, *c.fit));
}

}  // namespace multroot
