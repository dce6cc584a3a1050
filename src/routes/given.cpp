#include "routes/given.hpp"

#include <algorithm>
#include <numeric>

#include "routes/paper.hpp"
#include "routes/residues.hpp"
#include "routes/search.hpp"
#include "support/trace.hpp"

namespace multroot {
namespace {

/// Takes the root at zero out of the structure; false if no entry has its multiplicity.
bool remove_zero_root(Structure& given, int zeros) {
  int chosen = -1;
  for (int i = 0; i < count(given.multiplicities); ++i) {
    if (given.multiplicities[i] != zeros) continue;
    if (chosen < 0 || (!given.roots.empty() && std::abs(given.roots[i]) < std::abs(given.roots[chosen])))
      chosen = i;
  }
  if (chosen < 0) return false;
  given.multiplicities.erase(given.multiplicities.begin() + chosen);
  if (!given.roots.empty()) given.roots.erase(given.roots.begin() + chosen);
  return true;
}

/// The k poles that best match p'/p; the larger a residue, the larger the multiplicity that it gets.
std::optional<Guess> start_from_residues(const ScaledPolynomial& p, const std::vector<int>& ascending) {
  const PartialFractions fractions = partial_fractions(find_cofactors(p, count(ascending), kInfinity));
  if (fractions.poles.empty() || distance_from_integers(fractions) == kInfinity) return std::nullopt;
  std::vector<int> order(ascending.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](int i) { return fractions.residues[i].real(); });
  Guess guess{{}, ascending};
  for (const int i : order) guess.roots.push_back(to_double_double(fractions.poles[i]));
  return guess;
}

/// All n roots from left to right, cut into runs of the given lengths.
Guess start_from_runs(std::vector<ComplexDoubleDouble> roots, const std::vector<int>& multiplicities) {
  std::ranges::sort(roots, {}, [](const ComplexDoubleDouble& z) { return z.re.hi; });
  Guess guess{{}, multiplicities};
  auto first = roots.begin();
  for (const int m : multiplicities) {
    guess.roots.push_back(mean_of({first, first + m}));
    first += m;
  }
  return guess;
}

/// Each multiplicity in turn, from the highest, takes the tightest group of that many roots that is left.
Guess start_from_groups(std::vector<Complex> roots, const std::vector<int>& ascending) {
  Guess guess{{}, {ascending.rbegin(), ascending.rend()}};
  for (const int m : guess.multiplicities) {
    const auto gather = [&](Complex centre) {  // Moves the m nearest to the front, and gives their reach.
      std::ranges::nth_element(roots, roots.begin() + m - 1, {},
                               [&](Complex z) { return squared(z - centre); });
      return squared(roots[m - 1] - centre);
    };
    gather(m == 1 ? roots[0] : std::ranges::min(std::vector(roots), {}, gather));
    guess.roots.push_back(
        to_double_double(std::accumulate(roots.begin(), roots.begin() + m, Complex()) / (1.0 * m)));
    roots.erase(roots.begin(), roots.begin() + m);
  }
  return guess;
}

std::vector<int> sorted(std::vector<int> multiplicities) {
  std::ranges::sort(multiplicities);
  return multiplicities;
}

void find_starts(const Observation& observation, const std::vector<int>& multiplicities,
                 Proposals& proposals) {
  const std::vector<int> ascending = sorted(multiplicities);
  Proposals free(observation, proposals.options());
  search(free);
  for (const Candidate* c : free.candidates()) {
    if (sorted(c->fit->guess.multiplicities) == ascending) proposals.insist(c->fit->guess, "given");
  }
  if (proposals.settled()) return;
  if (std::optional<Guess> guess = start_from_residues(proposals.p(), ascending))
    proposals.insist(*guess, "given");
  if (proposals.settled()) return;
  const std::vector<ComplexDoubleDouble>& simple = free.simple().found().roots;
  proposals.insist(start_from_runs(simple, multiplicities), "given");
  if (proposals.settled() || !proposals.afford(20.0 * count(ascending) * count(simple) * count(simple)))
    return;
  proposals.insist(start_from_groups(rounded(simple), ascending), "given");
}

}  // namespace

std::string fit_given_structure(const Observation& observation, Proposals& proposals) {
  const ScaledPolynomial& p = observation.p;
  Structure given{proposals.options().start, proposals.options().multiplicities};
  if (observation.zeros > 0 && !remove_zero_root(given, observation.zeros)) {
    return printed("the trailing zeros make 0 a root of multiplicity %d, which the given structure lacks",
                   observation.zeros);
  }
  const int k = count(given.multiplicities);
  if (k == p.degree && given.roots.empty()) {
    proposals.simple();
  } else if (!proposals.afford(8.0 * p.degree * k * k)) {
    return printed("%d distinct roots at degree %d are more than PejRoot can refine", k, p.degree);
  } else if (given.roots.empty()) {
    find_starts(observation, given.multiplicities, proposals);
  } else {
    proposals.insist(scaled_guess(p, given), "given");
  }
  return "";
}

}  // namespace multroot
