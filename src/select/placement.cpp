#include "select/placement.hpp"

#include <algorithm>
#include <utility>

#include "select/log_sum.hpp"
#include "select/priors.hpp"

namespace multroot {
namespace {

/// Laplace's method fails for roots that are fewer deviations apart than this. They are a cluster, which is
/// weighed with the structure that merges them, so here each fades in proportion to its separation.
constexpr double kResolved = 5;

/// The sum over how many roots are round keeps this many terms at each end, so that its cost stays near
/// linear.
constexpr int kEndTerms = 32;

/// The densities of round roots are each root's own. When all are exactly round their joint density counts,
/// which is larger by this factor, as close roots move together.
double log_correlation(const ScaledPolynomial& p, const NoiseModel& model, const Linearization& linearization,
                       double scale) {
  LogProduct apart;
  apart.multiply(model.deviation[0] / scale / p.polygon[0]);
  for (const double deviation : linearization.deviation) apart.multiply(deviation);
  return real_parts(p) * std::max(0.0, apart.log() - linearization.log_volume);
}

}  // namespace

Placement::Placement(const Observation& observation, const Fit& fit)
    : observation_(observation),
      fit_(fit),
      prior_(observation, fit),
      can_be_typed_(std::ranges::any_of(observation.printers, &Printer::typed)),
      separations_(fit.roots.size()) {}

/// Sets gains_ to the positive log(roundness_j / width_j), largest first: how much likelier coefficient j is
/// as a chosen round number than as a rounded one. Unless typed, the first also pays prior::kFirstChosen.
void Placement::list_gains(const NoiseModel& model) {
  gains_.clear();
  for (const int j : observation_.informative) {
    // Errors of computation destroy a round number unless they stay within its cell.
    const double width = std::max(model.printer->cell[j], kCellPerDeviation * model.deviation[j]);
    const double gain = model.printer->roundness[j] / width;
    if (gain > 1) gains_.push_back(std::log(gain));
  }
  std::ranges::sort(gains_, std::greater());
  if (gains_.empty() || model.printer->typed) return;
  gains_[0] = std::max(0.0, gains_[0] + std::log(prior::kFirstChosen));
}

/// `gaps_` become the distances, in deviations, from these roots to what they gather about, the least first.
/// The gap between two roots is counted once.
void Placement::list_gaps(std::span<const Place> free) {
  gaps_.clear();
  for (const Place& place : free) {
    const int i = place.root;
    const int other = fit_.neighbours[i].index;
    const bool conjugate = other >= 0 && observation_.p.real && fit_.roots[other] == std::conj(fit_.roots[i]);
    const bool counted = other >= 0 && other < i && !conjugate && fit_.neighbours[other].index == i;
    gaps_.push_back(counted ? place.from_centre : std::min(place.from_centre, separations_[i]));
    if (place.freedom == 2) gaps_.push_back(conjugate ? place.from_centre : gaps_.back());
  }
  std::ranges::sort(gaps_);
}

/// The log gain if the coefficients were chosen, and not the roots: the sum of the largest gains_, one for
/// each free root. Each is capped at log(gap in deviations), the least gain by the least gap, since round
/// coefficients seldom give close roots.
double Placement::log_gain_of_words(std::span<const Place> free, int freedom) {
  constexpr double kSlack = 1e-9;  // so that a whole number of words is not rounded up
  // Roots that may be round-off barely change the larger coefficients, so they cannot make those round.
  const double words = (freedom - observation_.tiny_roots) * observation_.independence;
  const int last = static_cast<int>(std::ceil(words - kSlack)) - 1;
  if (gains_.empty() || last < 0) return 0;
  list_gaps(free);
  double total = 0;
  for (int w = 0; w <= last && w < count(gains_); ++w) {
    const auto gap = static_cast<std::size_t>((last - w) / observation_.independence);
    const double most = gap < gaps_.size() ? std::log(std::max(1.0, gaps_[gap])) : kInfinity;
    total += std::min(1.0, words - w) * std::min(gains_[w], most);
  }
  return real_parts(observation_.p) * total;
}

/// Each root is either a round number or free. The sum is over how many are round, the roundest first.
Placement::Density Placement::density(const NoiseModel& model, const Linearization& linearization,
                                      double scale) {
  // A text that short decimal roots give exactly was typed, so their credit goes to that printer alone.
  prior_.places(linearization, scale, model.printer->typed || !can_be_typed_, places_);
  list_gains(model);
  LogProduct resolved;
  for (int i = 0; i < fit_.distinct(); ++i) {
    separations_[i] = separation(fit_, linearization.deviation, i) / scale;
    resolved.multiply(std::min(1.0, separations_[i] / kResolved));
  }
  LogProduct free;
  for (const Place& place : places_) free.multiply(place.free);
  const auto plain =
      std::partition(places_.begin(), places_.end(), [](const Place& place) { return place.round > 0; });
  std::ranges::sort(places_.begin(), plain, std::greater(), [](const Place& place) {
    return place.freedom == 1 ? squared(place.round / place.free) : place.round / place.free;
  });

  const double structure = prior_.log_multiplicities() + real_parts(observation_.p) * resolved.log();
  double roots = prior_.log_orderings() + free.log();
  int freedom = fit_.distinct();
  const auto term = [&](std::span<const Place> rest) {
    return structure + observation_.independence * roots + log_gain_of_words(rest, freedom);
  };
  const double all_free = term(places_);
  Density density{all_free, all_free};
  bool any_decimal = false;
  for (auto place = places_.begin(); place != plain; ++place) {
    const double chosen = any_decimal ? prior::kFurtherShortRoot : prior::kFirstShortRoot;
    roots += std::log((place->is_decimal ? chosen : 1) * place->round / place->free);
    freedom -= place->freedom;
    if (freedom == 0 && model.printer->typed)
      roots += log_correlation(observation_.p, model, linearization, scale);
    any_decimal = any_decimal || place->is_decimal;
    if (place - places_.begin() >= kEndTerms && plain - place > kEndTerms) continue;
    density.all = log_sum(density.all, term({place + 1, places_.end()}));
    if (!any_decimal) density.without_decimals = density.all;
  }
  return density;
}

}  // namespace multroot
