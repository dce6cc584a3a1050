#include "select/choice.hpp"

#include <algorithm>
#include <utility>

#include "select/priors.hpp"

namespace multroot {
namespace {

/// The simple roots are given if the best structure has a smaller share. If it has at most n / 2 distinct
/// roots, the probability that some root is multiple is tested instead.
constexpr double kHopeless = 0.45;
/// Noise models and rivals stay open down to this share.
constexpr double kOpen = 0.003;
constexpr int kMostRivals = 4;

/// The evidence of all that competes with c, and of c. A cluster that the residual of another structure shows
/// is left out: it is a finer structure, which has its own evidence.
double total_against(const Candidate& c, std::span<const Candidate* const> all) {
  double total = kImpossible;
  for (const Candidate* other : all) {
    const Evidence& evidence = other->evidence;
    total = log_sum(total, log_sum(evidence.own, other == &c ? evidence.cluster : evidence.hidden));
  }
  return total;
}

double part_of(double evidence, double total) {
  return evidence > kImpossible ? std::exp(evidence - total) : 0;
}

/// The likeliest noise models, which together hold 1 - kOpen of the evidence, and the answer's best model.
std::vector<const NoiseModel*> open_models(const Candidate& answer, std::span<const Candidate* const> all) {
  std::vector<std::pair<double, const NoiseModel*>> models;
  double total = kImpossible;
  for (const Candidate* c : all) {
    if (c->observation != answer.observation) continue;
    for (const auto& [model, evidence, unresolved] : c->hypotheses) {
      auto known = std::ranges::find(models, model, &std::pair<double, const NoiseModel*>::second);
      if (known == models.end()) known = models.insert(known, {kImpossible, model});
      const double weight = log_sum(log_sum(evidence.own, evidence.hidden), unresolved);
      known->first = log_sum(known->first, weight);
      total = log_sum(total, weight);
    }
  }
  std::ranges::stable_sort(models, std::greater(), &std::pair<double, const NoiseModel*>::first);
  std::vector<const NoiseModel*> open;
  double covered = 0;
  for (const auto& [weight, model] : models) {
    if (covered > 1 - kOpen) break;
    covered += part_of(weight, total);
    open.push_back(model);
  }
  if (std::ranges::find(open, answer.model) == open.end()) open.push_back(answer.model);
  return open;
}

/// The simple roots are the safe answer where the strongest structure is unlikely. One that merges most
/// roots is still the better answer, unless all its multiple roots are likely to be clusters.
const Candidate& pick(std::span<const Candidate* const> all) {
  const Candidate& best = strongest(all);
  double multiple = kImpossible;
  double dissolved = best.evidence.dissolved;
  const Candidate* simple = &best;
  for (const Candidate* c : all) {
    double& sum = is_simple(*c) ? dissolved : multiple;
    sum = log_sum(sum, c->evidence.own);
    if (is_simple(*c) && c->observation == best.observation) simple = c;
  }
  const bool saves_little = 2 * distinct(best) > best.observation->p.degree;
  const double odds = saves_little ? share(best, all) : part_of(multiple, log_sum(multiple, dissolved));
  return odds < kHopeless ? *simple : best;
}

}  // namespace

double share(const Candidate& c, std::span<const Candidate* const> all) {
  return part_of(c.evidence.own, total_against(c, all));
}

const Candidate& strongest(std::span<const Candidate* const> all) {
  return **std::ranges::max_element(all, {}, [](const Candidate* c) { return c->evidence.own; });
}

bool Choice::is_sure() const { return share >= prior::kSure && noise_explains_misfit(*answer); }

Choice choose(std::span<const Candidate* const> all) { return judge(pick(all), all); }

Choice judge(const Candidate& answer, std::span<const Candidate* const> all) {
  const double total = total_against(answer, all);
  Choice choice{&answer, part_of(answer.evidence.own, total), part_of(answer.evidence.cluster, total)};
  const Candidate* const alone = &answer;
  choice.open = choice.open_if_true = open_models(answer, std::span(&alone, 1));
  if (all.size() > 1) {
    const std::vector<const NoiseModel*> overall = open_models(answer, all);
    std::ranges::copy_if(overall, std::back_inserter(choice.open), [&](const NoiseModel* model) {
      return std::ranges::find(choice.open_if_true, model) == choice.open_if_true.end();
    });
  }

  const Candidate* simple = nullptr;
  for (const Candidate* c : all) {
    const double part = part_of(c->evidence.own, total);
    if (c == &answer) continue;
    if (is_simple(*c) && simple == nullptr) simple = c;
    if (part > kOpen || (!choice.is_sure() && c == &strongest(all))) choice.rivals.push_back({c, part});
  }
  std::ranges::stable_sort(choice.rivals, std::greater(), &Rival::share);
  choice.rivals.resize(std::min(count(choice.rivals), kMostRivals));
  if (!choice.is_sure() && simple != nullptr &&
      std::ranges::find(choice.rivals, simple, &Rival::candidate) == choice.rivals.end()) {
    choice.rivals.push_back({simple, part_of(simple->evidence.own, total)});
  }
  return choice;
}

}  // namespace multroot
