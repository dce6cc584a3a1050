#include "solve/neighbours.hpp"

#include <algorithm>

#include "pejroot/coefficient_operator.hpp"
#include "routes/moves.hpp"

namespace multroot {
namespace {

constexpr int kMaxRounds = 40;
constexpr int kMovesPerRound = 10;
/// First-order estimates of a neighbour's level are trusted to within this factor.
constexpr double kEstimateMargin = 8;

/// Among more roots than this that run into each other, merging pairs only wanders.
constexpr int kMostCrowded = 8;

struct Move {
  double promise;  ///< the estimated level over that of a rival
  int from;
  int to;
  int units;
};

std::vector<Move> promising_moves(const ScaledPolynomial& p, const Judge& judge, const Candidate& c) {
  const std::vector<int>& m = c.guess.multiplicities;
  const double merge_level = judge.rival_level(c, true);
  const double move_level = judge.rival_level(c, false);
  std::vector<Move> moves;
  const auto consider = [&](const Move& move) {
    if (move.promise < kEstimateMargin) moves.push_back(move);
  };
  for (int i = 0; i < distinct(c); ++i) {
    // The square of a gap is what the coefficients see, so it closes at half the room.
    if (c.neighbours[i].index >= 0) consider({room(c, i) / 2 / merge_level, i, c.neighbours[i].index, m[i]});
    if (m[i] == 1 || c.splitting.visibility.empty()) continue;
    // Carrying a factor to z_j integrates G / (x - z) along the way. The part of that which moving the
    // roots cannot hide is zero at both ends and starts with the slope `visibility`.
    const Complex z = rounded(c.guess.roots[i]);
    const double slope = c.splitting.visibility[i] / squared(root_scale(p, z));
    for (int j = 0; j < distinct(c); ++j) {
      if (j != i) consider({slope * squared(rounded(c.guess.roots[j]) - z) / 6 / move_level, i, j, 1});
    }
  }
  std::ranges::stable_sort(moves, {}, &Move::promise);
  moves.resize(std::min<std::size_t>(moves.size(), kMovesPerRound));
  return moves;
}

int crowded_roots(const Candidate& c) {
  int crowded = 0;
  for (int i = 0; i < distinct(c); ++i) crowded += room(c, i) < kFitLevel ? 1 : 0;
  return crowded;
}

void try_moves(const ScaledPolynomial& p, Field& field) {
  const auto leader = [&] { return &field.judge().best(field.candidates()) - field.candidates().data(); };
  for (int round = 0; round < kMaxRounds; ++round) {
    const auto before = leader();
    const std::vector<Move> moves = promising_moves(p, field.judge(), field.candidates()[before]);
    if (moves.empty() || crowded_roots(field.candidates()[before]) > kMostCrowded) return;
    const int roots = distinct(field.candidates()[before]);
    const Moves changes(field.candidates()[before].guess, p.real);
    for (const Move& move : moves) {
      if (auto guess = changes.transfer(move.from, move.to, move.units))
        field.propose(std::move(*guess), "neighbour");
      if (distinct(field.candidates()[leader()]) < roots) break;
    }
    if (leader() == before) return;
  }
}

}  // namespace

void try_neighbours(const ScaledPolynomial& p, Field& field) {
  try_moves(p, field);
  const Candidate& best = field.judge().best(field.candidates());
  const std::optional<Split> split = field.judge().suspect_split(best);
  if (!split) return;
  std::optional<Guess> guess = Moves(best.guess, p.real).split(split->root, split->moment);
  if (!guess) return;
  if (count(guess->roots) == p.degree) {
    field.add_simple();
  } else {
    field.propose(std::move(*guess), "neighbour");
  }
}

}  // namespace multroot
