#include "solve/repair.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "solve/moves.hpp"

namespace multroot {
namespace {

constexpr int kMaxRounds = 60;
/// The search ends after this many rounds that did not halve the best level.
constexpr int kPatience = 12;
/// Only this many roots are worked on in a round: those whose split would explain the most.
constexpr int kSuspects = 4;
/// A further root must lower the level by this factor to count as progress.
constexpr double kPricePerRoot = 3;

/// The index of the most promising near miss not yet tried, or -1.
int next_to_try(const Field& field, const std::set<int>& tried) {
  const auto price = [&](int i) {
    const Candidate& c = field.candidates()[i];
    return std::log(c.level) + distinct(c) * std::log(kPricePerRoot);
  };
  int best = -1;
  for (int i = 0; i < count(field.candidates()); ++i) {
    const Candidate& c = field.candidates()[i];
    const bool near_miss = !c.splitting.splits.empty() && room(c) > c.level && !tried.contains(i);
    if (near_miss && (best < 0 || price(i) < price(best))) best = i;
  }
  return best;
}

std::vector<Guess> variations(const ScaledPolynomial& p, const Candidate& c) {
  const Moves moves(c.guess, p.real);
  std::vector<Guess> guesses;
  const auto add = [&](std::optional<Guess> guess) {
    if (guess) guesses.push_back(std::move(*guess));
  };
  for (const Split& split : std::span(c.splitting.splits).first(std::min(kSuspects, count(c.splitting.splits)))) {
    const int i = split.root;
    const int m = c.guess.multiplicities[i];
    for (const int units : std::set{1, m / 4, m / 2}) {
      for (const int side : {1, -1}) add(moves.split(i, units, split.moment, side));
    }
    std::vector<int> others(distinct(c));
    std::iota(others.begin(), others.end(), 0);
    std::ranges::sort(others, {}, [&](int j) { return squared(rounded(c.guess.roots[j] - c.guess.roots[i])); });
    for (const int j : std::span(others).subspan(1, std::min(2, distinct(c) - 1))) {
      add(moves.transfer(i, j, 1));
      add(moves.transfer(j, i, 1));
    }
  }
  return guesses;
}

}  // namespace

void repair_near_misses(const ScaledPolynomial& p, Field& field) {
  std::set<int> tried;
  double lowest = kInfinity;
  for (int round = 0, stalled = 0; round < kMaxRounds && stalled < kPatience; ++round, ++stalled) {
    const int index = next_to_try(field, tried);
    if (index < 0 || field.judge().accepts(field.candidates()[index], field.candidates())) return;
    tried.insert(index);
    const Candidate& c = field.candidates()[index];
    if (2 * c.level < lowest) {
      lowest = c.level;
      stalled = 0;
    }
    for (Guess& guess : variations(p, c)) {
      if (field.propose(std::move(guess), "repair") || field.gave_up()) return;
    }
  }
}

}  // namespace multroot
