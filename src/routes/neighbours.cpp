#include "routes/neighbours.hpp"

#include <algorithm>

#include "pejroot/coefficient_operator.hpp"
#include "routes/moves.hpp"

namespace multroot {
namespace {

constexpr int kMaxRounds = 40;
constexpr int kMovesPerRound = 4;
/// A move is tried if its estimated misfit is under this many deviations. Four would rule it out, but the
/// estimate is rough and the noise may be some times larger.
constexpr double kPromising = 12;
/// Among more roots than this that run into each other, merging pairs only wanders.
constexpr int kMostCrowded = 8;
/// Roots fewer deviations apart than this run into each other.
constexpr double kCrowded = 6;
/// A structure other than the best is split if its clusters lead the best by this log evidence. At low degree
/// a split also mimics one error in a table of coefficients, so a modest lead is not enough.
constexpr double kFarOutweighs = 30;

struct Move {
  double misfit;  ///< estimated, in deviations
  int from;
  int to;
  int units;
};

/// A move is made on the conjugate root too, so those under the axis need none of their own.
bool is_mirror_image(const Candidate& c, int i) {
  return c.observation->p.real && c.fit->roots[i].imag() < 0;
}

/// Moving one unit of multiplicity from z to w leaves a misfit of about s |w - z|^2 / 6, with s the weighted
/// length of G / (x - z)^2 off the manifold. That is the integral of s t (1 - t / |w - z|) along the way, as
/// the part that moving the roots cannot absorb vanishes at both ends.
void add_transfers(const Candidate& c, const Direction& direction, std::vector<Move>& moves) {
  const Complex z = c.fit->roots[direction.root];
  const double slope = direction.length / squared(root_scale(c.observation->p, z));
  for (int j = 0; j < distinct(c); ++j) {
    const double misfit = slope * squared(c.fit->roots[j] - z) / 6;
    if (j != direction.root && misfit < kPromising) moves.push_back({misfit, direction.root, j, 1});
  }
}

std::vector<Move> promising_moves(const Candidate& c, std::span<const double> deviation) {
  std::vector<Move> moves;
  int crowded = 0;
  for (int i = 0; i < distinct(c); ++i) {
    const double apart = separation(*c.fit, deviation, i);
    crowded += apart < kCrowded ? 1 : 0;
    // The square of a gap is what the coefficients see, so it closes at half the separation.
    const int other = c.fit->neighbours[i].index;
    const bool seen = other >= 0 && other < i && c.fit->neighbours[other].index == i;
    if (apart / 2 < kPromising && !is_mirror_image(c, i) && (!seen || is_mirror_image(c, other))) {
      moves.push_back({apart / 2, i, other, c.fit->guess.multiplicities[i]});
    }
  }
  if (crowded > kMostCrowded) return {};
  const std::vector<Opening>& openings = c.linearization.openings;
  for (const Opening& opening : std::span(openings).subspan(openings.size() > 1 ? 1 : 0)) {
    if (!opening.directions.empty()) add_transfers(c, opening.directions.front(), moves);
  }
  std::ranges::stable_sort(moves, {}, &Move::misfit);
  moves.resize(std::min(count(moves), kMovesPerRound));
  return moves;
}

void try_moves(Proposals& proposals, const Candidate& c) {
  // A structure that is there exactly has tiny deviations, but its neighbours may fit within the rounding.
  const std::vector<Move> moves =
      promising_moves(c, c.model->printer->typed ? c.fit->linearize(proposals.p().noise).deviation
                                                 : c.linearization.deviation);
  if (moves.empty()) return;
  const Moves changes(c.fit->guess, proposals.p().real);
  for (const Move& move : moves) {
    if (auto guess = changes.transfer(move.from, move.to, move.units))
      proposals.propose(std::move(*guess), "neighbour");
    if (distinct(strongest(proposals.candidates())) < distinct(c)) return;
  }
}

void try_split(Proposals& proposals, const Candidate& c) {
  if (!is_worth_splitting(c)) return;
  std::optional<Guess> guess =
      Moves(c.fit->guess, proposals.p().real).split(c.suspect.root, c.suspect.moment);
  if (!guess) return;
  if (count(guess->roots) == proposals.p().degree) {
    proposals.simple();
  } else {
    proposals.propose(std::move(*guess), "neighbour");
  }
}

/// A structure that merges two close roots fits badly, and yet its clusters can far outweigh the best one.
void split_near_miss(Proposals& proposals, const Candidate& best) {
  const Candidate* const near_miss =
      std::ranges::max(proposals.candidates(), {}, [](const Candidate* c) { return c->evidence.cluster; });
  if (near_miss != &best && near_miss->evidence.cluster > best.evidence.own + kFarOutweighs) {
    try_split(proposals, *near_miss);
  }
}

}  // namespace

void try_neighbours(Proposals& proposals) {
  for (int round = 0; round < kMaxRounds; ++round) {
    const Candidate& c = strongest(proposals.candidates());
    try_moves(proposals, c);
    if (&strongest(proposals.candidates()) == &c) try_split(proposals, c);
    if (&strongest(proposals.candidates()) == &c) split_near_miss(proposals, c);
    if (&strongest(proposals.candidates()) == &c) return;
  }
}

}  // namespace multroot
