#include "solve/neighbours.hpp"

#include <algorithm>
#include <numeric>

#include "pejroot/coefficient_operator.hpp"

namespace multroot {
namespace {

constexpr int kMaxRounds = 40;
constexpr int kMovesPerRound = 10;
/// First-order estimates of a neighbour's level are trusted to within this factor.
constexpr double kEstimateMargin = 8;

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

/// Keeps the sum of all roots. False if `from` has too few units.
bool transfer(Guess& guess, int from, int to, int units) {
  std::vector<int>& m = guess.multiplicities;
  if (m[from] < units || m[to] == 0) return false;
  const Complex shift = rounded(guess.roots[from] - guess.roots[to]) * (static_cast<double>(units) / (m[from] + m[to]));
  guess.roots[from] = guess.roots[from] + precise(shift);
  guess.roots[to] = guess.roots[to] + precise(shift);
  m[from] -= units;
  m[to] += units;
  return true;
}

/// For a real polynomial the mirror image of the move is made too.
std::optional<Guess> after(Guess guess, Move move, const std::vector<int>& mirror) {
  const bool merge = move.units == guess.multiplicities[move.from];
  if (merge && mirror[move.from] == move.from) {
    std::swap(move.from, move.to);
    move.units = guess.multiplicities[move.from];
  }
  const int from = mirror[move.from];
  const int to = mirror[move.to];
  const bool has_image = from != move.to && (from != move.from || to != move.to);
  if (!transfer(guess, move.from, move.to, move.units)) return std::nullopt;
  if (has_image && !transfer(guess, from, to, move.units)) return std::nullopt;
  for (int i = count(guess.roots) - 1; i >= 0; --i) {
    if (guess.multiplicities[i] > 0) continue;
    guess.roots.erase(guess.roots.begin() + i);
    guess.multiplicities.erase(guess.multiplicities.begin() + i);
  }
  return guess;
}

}  // namespace

void try_neighbours(const ScaledPolynomial& p, Field& field) {
  const auto leader = [&] { return &field.judge().best(field.candidates()) - field.candidates().data(); };
  for (int round = 0; round < kMaxRounds; ++round) {
    const auto before = leader();
    const std::vector<Move> moves = promising_moves(p, field.judge(), field.candidates()[before]);
    if (moves.empty()) return;
    const Guess guess = field.candidates()[before].guess;
    std::vector<int> mirror(guess.roots.size());
    std::iota(mirror.begin(), mirror.end(), 0);
    if (p.real) mirror = mirror_images(rounded(guess.roots));
    for (const Move& move : moves) {
      if (auto neighbour = after(guess, move, mirror)) field.propose(std::move(*neighbour), "neighbour");
      if (distinct(field.candidates()[leader()]) < count(guess.roots)) break;
    }
    if (leader() == before) return;
  }
}

}  // namespace multroot
