#include "solve/judge.hpp"

#include <algorithm>

#include "solve/accident.hpp"

namespace multroot {
namespace {

/// Unannounced errors are believed up to this part of a coefficient, or this many times the stated noise.
constexpr double kLargestHiddenError = 1e-5;
constexpr double kLargestHiddenLevel = 300;
/// A fit that saves this many unknowns is evidence in itself: noise would not lie on its manifold.
constexpr int kTellingSaving = 3;
/// A fit above the noise counts only if its roots could not meet at this many times its level.
/// Ill-conditioned simple roots can be merged in many ways at some level, but never with room to spare.
constexpr double kRoomToSpare = 50;
/// Roots with less room than this may yet be merged by another route.
constexpr double kSettledRoom = 8;
/// A structure that misses by less than this factor stays a rival; the first holds for each root it saves.
constexpr double kOpenDoubt = 10;
constexpr double kKnownDoubt = 3;
/// Splitting one root that lowers the level by this factor is suspect, though not yet convincing.
constexpr double kSuspectGain = 6;
/// A fit that simple roots would give by a greater chance than this is no evidence of multiple ones.
/// Few digits hide so much that more has to be granted.
constexpr double kOpenAccident = 0.01;
constexpr double kKnownAccident = 0.2;
/// The same for the structure as a whole; past the second chance it is not even the best guess.
constexpr double kWholeAccident = 0.01;
constexpr double kLikelyAccident = 0.3;
/// An ordinary computation in double leaves errors up to this level.
constexpr double kOrdinaryLevel = 1e4;

double level_after_one_split(const Candidate& c) {
  return c.splitting.splits.empty() ? kInfinity : c.splitting.splits.front().level;
}

}  // namespace

Judge::Judge(const Problem& problem)
    : degree_(problem.p.degree),
      exact_(is_exact(problem.reading)),
      open_(problem.reading.open || exact_),
      ceiling_(exact_ ? kOrdinaryLevel * kOrdinaryLevel
                      : std::max(kLargestHiddenLevel, kLargestHiddenError / problem.relative_noise)) {
  if (is_guessed_rounding(problem.reading)) unit_ = shifted(1.0, -problem.p.x_exponent);
}

/// How many times worse a structure may fit than one with `saved` more roots: half a digit for each.
double Judge::allowance(int saved) const {
  constexpr int kPastAnyCeiling = 80;
  return (open_ ? 10 : kFitLevel) * std::pow(10.0, 0.5 * std::min(saved, kPastAnyCeiling));
}

double Judge::highest_level(int distinct) const {
  return std::min(ceiling_, allowance(degree_ - distinct) * (open_ ? kOpenDoubt : 1));
}

/// c's level over the highest at which it would be accepted.
double Judge::excess(const Candidate& c, std::span<const Candidate> field) const {
  if (c.level <= kFitLevel) return c.level / kFitLevel;
  if (!(c.level <= highest_level(distinct(c)))) return kInfinity;
  const int saved = degree_ - distinct(c);
  double limit = open_ || saved >= kTellingSaving ? allowance(saved) : kFitLevel;

  const auto compare = [&](double finer_level, int extra_roots) {
    limit = std::min(limit, std::max(1.0, finer_level) * allowance(extra_roots));
  };
  // Noise would not vanish on splitting each root once, unless that leaves it nowhere else to lie.
  const int splits = count(c.splitting.splits);
  compare(level_after_one_split(c), 1);
  compare(c.splitting.level_after_all, saved - splits >= kTellingSaving ? 1 : splits);
  for (const Candidate& other : field) {
    if (distinct(other) <= distinct(c) || distinct(other) == degree_) continue;
    compare(other.level, distinct(other) - distinct(c));
    if (!open_ && other.level <= kFitLevel) limit = kFitLevel;
  }
  limit = std::min(limit, std::max(open_ ? allowance(1) : kFitLevel, room(c) / kRoomToSpare));
  return c.level / limit;
}

bool Judge::accepts(const Candidate& c, std::span<const Candidate> field) const {
  return excess(c, field) <= 1;
}

std::optional<Split> Judge::suspect_split(const Candidate& c) const {
  if (exact_ || distinct(c) == degree_ || c.splitting.visibility.empty()) return std::nullopt;
  if (c.level > kSuspectGain * std::max(1.0, level_after_one_split(c))) return c.splitting.splits.front();
  int weakest = 0;
  for (int i = 1; i < distinct(c); ++i) {
    if (chance_of_accident(c, i) > chance_of_accident(c, weakest)) weakest = i;
  }
  const bool suspect = chance_of_accident(c, weakest) > (open_ ? kOpenAccident : kKnownAccident) ||
                       chance_of_whole_accident(c, unit_) > kWholeAccident;
  if (!suspect) return std::nullopt;
  return Split{weakest, c.level, c.guess.multiplicities[weakest] * squared(hidden_spread(c, weakest))};
}

bool Judge::is_likely_accident(const Candidate& c) const {
  return !exact_ && chance_of_whole_accident(c, std::nullopt) > kLikelyAccident;
}

bool Judge::is_settled(const Candidate& c) const {
  return c.converged && !is_likely_accident(c) && c.level <= (open_ ? kOrdinaryLevel : kFitLevel) &&
         accepts(c) && room(c) > kSettledRoom * std::max(1.0, c.level) &&
         (c.level <= allowance(1) || !suspect_split(c));
}

bool Judge::rules_out_merging(const Candidate& simple) const {
  // The roots into which noise of level L scatters a multiple root have a room of at most about 3 L.
  constexpr double kRoomPerLevel = 10;
  std::vector<double> rooms;
  for (int i = 0; i < degree_; ++i) {
    if (room(simple, i) <= kRoomPerLevel * ceiling_) rooms.push_back(room(simple, i));
  }
  std::ranges::sort(rooms);
  for (int i = 0; i < count(rooms); ++i) {
    if (rooms[i] <= kRoomPerLevel * highest_level(degree_ - std::max(i, 1))) return false;
  }
  return simple.converged;
}

const Candidate& Judge::best(std::span<const Candidate> field) const {
  const bool finer_fits = std::ranges::any_of(
      field, [&](const Candidate& c) { return distinct(c) < degree_ && c.level <= kFitLevel; });
  const auto rank = [&](const Candidate& c) {
    const bool overlapping = room(c) < bound_factor(c);
    const bool accepted = accepts(c, field);
    if (is_likely_accident(c)) return std::tuple(3, 0, c.level);
    if (accepted && !overlapping) return std::tuple(0, distinct(c), c.level);
    // Roots that run into each other say less than a clear structure that does not quite fit.
    if (accepted) return std::tuple(2, distinct(c), c.level);
    const bool clear =
        (open_ || !finer_fits) && c.level <= highest_level(distinct(c)) && room(c) > kRoomToSpare * c.level;
    return std::tuple(clear ? 1 : 3, 0, c.level);
  };
  return field.size() == 1 ? field.front() : *std::ranges::min_element(field, {}, rank);
}

int Judge::most_roots_against(const Candidate& c) const {
  if (!open_ && c.level > kFitLevel) return degree_;
  int extra = 1;
  while (allowance(extra) < c.level) ++extra;
  return distinct(c) + extra;
}

double Judge::rival_level(const Candidate& best, bool merged) const {
  const double level = std::max(1.0, best.level);
  if (merged) return level * (open_ ? kOpenDoubt * allowance(1) : kKnownDoubt * kFitLevel);
  return level * (open_ ? allowance(1) : kFitLevel);
}

bool Judge::is_rival(const Candidate& other, const Candidate& best, std::span<const Candidate> field) const {
  if (&other == &best) return false;
  if (distinct(other) > distinct(best)) {  // One split makes one more root, or two with its mirror image.
    return distinct(other) <= distinct(best) + 2 &&
           other.level <= std::max(kFitLevel, best.level / kFitLevel) && suspect_split(best);
  }
  if (distinct(other) == distinct(best)) return other.level <= rival_level(best, false);
  const int saved = std::min(distinct(best) - distinct(other), kTellingSaving);
  return excess(other, field) <= (open_ ? std::pow(kOpenDoubt, saved) : kKnownDoubt);
}

double Judge::bound_factor(const Candidate& c) const {
  // The residual shows only the noise across the manifold. Where the level is unknown, the part
  // along it, which is what moves the roots, can be some times larger.
  return open_ ? 8 * std::max(1.0, 1.5 * c.level) : 2 * std::max(1.0, c.level);
}

}  // namespace multroot
