#include "routes/proposals.hpp"

#include <algorithm>
#include <utility>

#include "routes/apart/apart_fit.hpp"
#include "select/doubt.hpp"
#include "select/factor_errors.hpp"
#include "select/manifold_fit.hpp"
#include "support/deadline.hpp"
#include "support/trace.hpp"

namespace multroot {
namespace {

/// In floating-point operations. No work starts once kBudget, two or three seconds, is spent, nor any piece
/// that costs more than kLargestPiece.
constexpr double kBudget = 4e10;
constexpr double kLargestPiece = 7e10;
/// Roots that are fewer deviations apart than this may yet be merged by another route.
constexpr double kClearSeparation = 30;
/// So many fewer distinct roots than the degree is more than a few close pairs could mimic.
constexpr int kTellingSaving = 4;
/// A structure that needs larger errors may be a near miss of the true one.
constexpr double kHighestClearLevel = 1e-10;
/// The roots into which noise of level L scatters a multiple root are at most about 3 L reaches apart.
constexpr double kSeparationPerLevel = 10;
/// The cells of doubles are narrower than the errors of an ordinary computation, by up to this factor.
constexpr double kOrdinaryLevel = 3e3;
/// A root is split if its clusters have this part of its evidence, as a logarithm.
constexpr double kWorthSplitting = -3;
/// Operations, over n^2, of refining and weighing roots one by one.
constexpr double kApartCost = 100;
constexpr double kLeastApartTries = 10;

double cost_of_step(const ScaledPolynomial& p, int distinct) {
  const double n = p.degree;
  return 8 * n * distinct * distinct + (p.plain ? 15 : 200) * n * n;
}

}  // namespace

bool is_worth_splitting(const Candidate& c) {
  return c.suspect.root >= 0 && c.evidence.cluster >= c.evidence.own + kWorthSplitting;
}

Proposals::Proposals(const Observation& observation, const Options& options)
    : observation_(observation), options_(options), p_(observation.p) {
  if (!assume(false)) assume(true);
}

bool Proposals::assume(bool typed) {
  if (!p_.noise.empty() && typed == typed_) return true;
  std::vector<double> noise;
  double top = 0;
  const Printer* last = nullptr;
  for (const NoiseLadder& ladder : observation_.ladders) {
    const NoiseModel& model = ladder[0];
    if (model.printer->typed != typed || std::exchange(last, model.printer) == model.printer) continue;
    noise.resize(p_.degree + 1);
    // Half the cell, for a uniform error.
    for (int j = 0; j <= p_.degree; ++j) {
      const double held = j == 0 && model.monic ? NoiseModel::kHeldLead : 1;
      noise[j] = std::max(noise[j], std::sqrt(3.0) * model.deviation[j] / held);
    }
    top = std::max(top, ladder.outline(ladder.size() - 1).level);
  }
  if (noise.empty()) return false;
  finest_ = kInfinity;
  for (int j = 0; j <= p_.degree; ++j) finest_ = std::min(finest_, noise[j] / p_.polygon[j]);
  highest_level_ = kFitLevel * std::max(1.0, top / finest_);
  p_.noise = std::move(noise);
  typed_ = typed;
  if (has_simple()) reach_ = simple_->reach({}, p_.noise);
  tried_.clear();
  settled_ = false;
  return true;
}

bool Proposals::is_fine() const { return finest_ < kOrdinaryLevel * kUnitRoundoff; }

/// A good fit with few distinct roots is evidence in itself, so each root fewer allows half a digit more
/// noise.
double Proposals::highest_level(int distinct) const {
  constexpr int kPastAnyLevel = 80;
  const double allowance = std::pow(10.0, 0.5 * std::min(p_.degree - distinct, kPastAnyLevel));
  return std::min(highest_level_, (is_fine() ? kOrdinaryLevel : kFitLevel) * allowance);
}

int Proposals::most_roots() const {
  int most = p_.degree - 1;
  for (const Candidate* c : list_) {
    if (fits(*c) && c->model->ordinary && c->model->printer->typed == typed_ &&
        c->evidence.cluster < c->evidence.own) {
      most = std::min(most, distinct(*c) + 2);
    }
  }
  return most;
}

bool Proposals::afford(double operations) {
  if (spent_ > kBudget || operations > kLargestPiece || is_past_deadline()) {
    if (!gave_up_)
      trace(options_, "out of budget: %.1e operations spent, %.1e more asked", spent_, operations);
    gave_up_ = true;
    return false;
  }
  spent_ += operations;
  if (options_.progress && spent_ > kBudget / 100) {
    options_.progress("searching for the structure", std::min(1.0, spent_ / kBudget));
  }
  return true;
}

bool Proposals::is_known(const Guess& guess) const {
  return std::ranges::any_of(tried_,
                             [&](const Fit* fit) { return fit->converged && same_structure(*fit, guess); });
}

bool Proposals::propose(Guess guess, const char* route) {
  const int k = count(guess.roots);
  if (k == p_.degree || (p_.real && !symmetrize(guess)) || is_known(guess)) return settled_;
  if (const Candidate* const c = admit_if_apart(guess, highest_level(k), route)) {
    // This fit's evidence is only a lower bound, which would lose unfairly to a split.
    if (is_clear(*c) && !is_worth_splitting(*c)) return settled_;
    guess = c->fit->guess;  // The dense fit sees more, and may settle what this one leaves open.
  }
  const double cost = cost_of_step(p_, k);
  if (!afford(cost)) return settled_;
  const Refinement refinement = pej_root(p_, std::move(guess), options_);
  spent_ += cost * refinement.steps;
  auto fit = std::make_unique<const ManifoldFit>(p_, refinement);
  tried_.push_back(fit.get());
  const double level = level_of(refinement.residual);
  if (level <= highest_level(k)) {
    admit(weigh(observation_, std::move(fit)), route);
  } else {
    if (options_.trace) {
      trace(options_, "%s: %s misses by %.2g times the noise", route,
            describe_structure(fit->guess.multiplicities).c_str(), level);
    }
    rejected_.push_back(std::move(fit));
  }
  return settled_;
}

const Candidate* Proposals::admit_if_apart(const Guess& guess, double highest_level, const char* route) {
  // This costs about as much as the simple roots, so a few tries are allowed at any degree.
  const double cost = std::min(kApartCost * p_.degree * p_.degree, kBudget / kLeastApartTries);
  if (count(guess.roots) < kManyRoots || !afford(cost)) return nullptr;
  ApartOutcome outcome = fit_apart(p_, guess, highest_level, options_);
  spent_ += outcome.dense_operations;
  if (!outcome.fit || outcome.level > highest_level) return nullptr;
  tried_.push_back(outcome.fit.get());
  return &admit(weigh(observation_, std::move(outcome.fit)), route);
}

const Candidate& Proposals::insist(Guess guess, const char* route) {
  const Refinement refinement = pej_root(p_, std::move(guess), options_);
  return admit(weigh(observation_, std::make_unique<const ManifoldFit>(p_, refinement)), route);
}

const SimpleFit& Proposals::simple() {
  if (simple_ != nullptr) return *simple_;
  auto fit = std::make_unique<const SimpleFit>(
      observation_.p, p_.degree > 0 ? find_simple_roots(observation_.p, options_) : SimpleRoots{});
  simple_ = fit.get();
  reach_ = simple_->reach({}, p_.noise);
  const bool alone = list_.empty() && rules_out_merging();
  admit(alone ? weigh_alone(observation_, std::move(fit)) : weigh(observation_, std::move(fit)), "Aberth");
  return *simple_;
}

/// A structure with n - s distinct roots needs at least s + 1 simple roots that the noise can move to a
/// neighbour. True if there are too few for every s.
bool Proposals::rules_out_merging() const {
  const double widest = kSeparationPerLevel * highest_level(1);
  std::vector<double> close;
  for (int i = 0; i < p_.degree; ++i) {
    if (const double apart = separation(*simple_, reach_, i); apart <= widest) close.push_back(apart);
  }
  std::ranges::sort(close);
  for (int saved = 1; saved < count(close); ++saved) {
    if (close[saved] <= kSeparationPerLevel * highest_level(p_.degree - saved)) return false;
  }
  return simple_->converged;
}

bool Proposals::is_clear(const Candidate& c) const {
  return c.fit->converged && noise_explains_misfit(c) && (c.model->printer->typed || !typed_) &&
         c.evidence.cluster < c.evidence.own &&
         separation(*c.fit, c.linearization.deviation) > kClearSeparation;
}

/// Errors of computation can scatter one multiple root into a ring and leave the others whole, or be mimicked
/// by a few close roots. Either way a structure that looks clear has a rival that only another route finds.
bool Proposals::settles(const Candidate& c) const {
  if (is_simple(c) || !is_clear(c) || !c.model->ordinary) return false;
  if (!c.model->computed) return true;
  for (int i = 0; i < distinct(c); ++i) {
    const bool close = separation(*c.fit, c.linearization.deviation, i) < kFitLevel * kOrdinaryLevel;
    if (close && c.fit->guess.multiplicities[i] == 1) return false;
  }
  return has_simple() || p_.degree - distinct(c) >= kTellingSaving;
}

bool Proposals::has_clear_leader() const {
  const Candidate& leader = strongest(list_);
  return is_clear(leader) && leader.model->level < kHighestClearLevel;
}

const Candidate& Proposals::admit(Candidate candidate, const char* route) {
  for (Candidate& other : weighed_) {
    credit_factor_errors(other, candidate);
    credit_factor_errors(candidate, other);
  }
  const Candidate& c = weighed_.emplace_back(std::move(candidate));
  if (options_.trace) {
    trace(options_, "%s: %s%s has chi^2 %.3g at the level %.0e; log evidence %.1f, as clusters %.1f", route,
          describe_structure(c.fit->guess.multiplicities).c_str(), c.fit->converged ? "" : " (not converged)",
          c.linearization.misfit, c.model->level, c.evidence.own, c.evidence.cluster);
  }
  const auto twin = std::ranges::find_if(
      list_, [&](const Candidate* other) { return same_structure(*other->fit, c.fit->guess); });
  if (twin == list_.end()) {
    list_.push_back(&c);
  } else if (c.evidence.own > (*twin)->evidence.own || (typed_ && c.model->printer->typed && fits(c))) {
    *twin = &c;
  }
  settled_ = settled_ || settles(c);
  return c;
}

}  // namespace multroot
