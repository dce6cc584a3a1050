#include "solve/candidate.hpp"

#include <algorithm>
#include <utility>

namespace multroot {
namespace {

/// Under this level a residual is all noise, and splitting a root has nothing to explain.
constexpr double kExplainedLevel = 3;
/// Two roots are the same if they differ by this part of the gap to the next root.
constexpr double kSamePlace = 0.3;

}  // namespace

void measure(const ScaledPolynomial& p, const Refinement& refinement, Candidate& candidate) {
  candidate.reach = root_reach(p, refinement);
  candidate.neighbours = nearest_neighbours(rounded(candidate.guess.roots));
  candidate.splitting = examine_splitting(p, refinement, candidate.level > kExplainedLevel);
}

Candidate simple_candidate(const ScaledPolynomial& p, const SimpleRoots& simple) {
  Candidate c{{simple.roots, std::vector<int>(p.degree, 1)}, 0, simple.converged, simple.reach};
  if (p.real) symmetrize(c.guess);
  for (int i = 0; i < p.degree; ++i) c.reach[i] += modulus(rounded(c.guess.roots[i] - simple.roots[i]));
  c.neighbours = nearest_neighbours(rounded(c.guess.roots));
  c.evaluations = simple.evaluations;
  return c;
}

double room(const Candidate& c, int i) {
  const auto [other, distance] = c.neighbours[i];
  return other < 0 ? kInfinity : distance / (c.reach[i] + c.reach[other]);
}

double room(const Candidate& c) {
  double least = kInfinity;
  for (int i = 0; i < distinct(c); ++i) least = std::min(least, room(c, i));
  return least;
}

bool same_structure(const Candidate& c, const Guess& guess) {
  if (distinct(c) != count(guess.roots)) return false;
  for (int i = 0; i < distinct(c); ++i) {
    bool found = false;
    for (int j = 0; j < distinct(c) && !found; ++j) {
      found = guess.multiplicities[j] == c.guess.multiplicities[i] &&
              modulus(rounded(guess.roots[j]) - rounded(c.guess.roots[i])) <=
                  kSamePlace * c.neighbours[i].distance;
    }
    if (!found) return false;
  }
  return true;
}

std::vector<int> sorted(std::vector<int> multiplicities) {
  std::ranges::sort(multiplicities);
  return multiplicities;
}

std::string describe_structure(const std::vector<int>& multiplicities) {
  constexpr int kLongestRun = 4;
  const std::vector<int> list = sorted(multiplicities);
  std::string text = "[";
  for (auto at = list.rbegin(); at != list.rend();) {
    const auto run = std::count(at, list.rend(), *at);
    text += (at == list.rbegin() ? "" : ", ") + std::to_string(*at);
    if (run > kLongestRun) text += 'x' + std::to_string(run);
    at += run > kLongestRun ? run : 1;
  }
  return text + "]";
}

}  // namespace multroot
