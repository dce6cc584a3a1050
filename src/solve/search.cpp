#include "solve/search.hpp"

#include <algorithm>

#include "exact/exact_structure.hpp"
#include "routes/clusters.hpp"
#include "routes/residues.hpp"
#include "routes/samples/route.hpp"
#include "solve/neighbours.hpp"
#include "solve/paper_method.hpp"
#include "support/trace.hpp"

namespace multroot {
namespace {

/// The residue route goes first up to this many distinct roots; beyond, the others are surer and cheaper.
constexpr int kMostResidues = 32;
/// Once p'v - pw is down to the noise, this many larger degrees of v are still tried.
constexpr int kDegreesPastNoise = 2;
/// The paper's recursion costs up to O(n^4).
constexpr int kLargestGcdDegree = 50;

/// Simple roots with more room than this do not run together at any likely noise, so clusters say all.
constexpr double kLoneRoom = 1e6;
/// Past this degree even their clusters cost more than the chance of so much hidden noise is worth.
constexpr int kLargestLongShot = 2000;
/// A ring with less room than this is far smaller than the noise would have made it.
constexpr double kCollapsedRoom = 1e-4;
/// Enough for double-double to see.
constexpr double kLeastShake = 0x1p-85;
/// Operations, over n^2, of Aberth's iteration on multiple roots.
constexpr double kAberthCost = 3000;

/// Multiple roots make the middle of the Newton polygon stand far above the line between its ends,
/// as binomial coefficients do. This only decides which route goes first.
bool bulges(const ScaledPolynomial& p) {
  constexpr int kBits = 4;
  const int middle = p.degree / 2;
  const double line =
      p.exponent[0] + (p.exponent[p.degree] - p.exponent[0]) * static_cast<double>(middle) / p.degree;
  return p.exponent[middle] - line > kBits;
}

class Search {
 public:
  Search(const Problem& problem, const Options& options, Field& field)
      : problem_(problem), p_(problem.p), options_(options), field_(field) {}

  void run() {
    const bool residues_first = bulges(p_);
    if (residues_first && by_residues()) return;
    const SimpleRoots& simple = field_.add_simple();
    const double simple_room = room(field_.candidates().back());
    const bool lone = simple_room > kLoneRoom;
    if (field_.settled() || (lone && p_.degree > kLargestLongShot)) return;
    if (!residues_first && by_residues()) return;
    if (count(field_.required()) == p_.degree) return;
    const bool exactly_multiple = !field_.required().empty() || !(simple_room > kCollapsedRoom);
    if (by_clusters(simple) || (exactly_multiple && by_shaken_clusters())) return;
    if (lone && p_.degree > kLargestGcdDegree) return;
    if (!by_samples()) by_recursion();
  }

 private:
  void count_exactly() {
    if (!is_exact(problem_.reading)) return;
    field_.require(exact_multiplicities(problem_.written));
    trace(options_, "modulo a prime: %s", describe_structure(field_.required()).c_str());
  }

  bool by_residues() {
    count_exactly();
    const int known = count(field_.required());
    int last = std::min(p_.degree - 1, known > 0 ? std::min(known, 4 * kMostResidues) : kMostResidues);
    for (int k = std::max(1, known); k <= std::min(last, field_.most_roots()); ++k) {
      if (!field_.afford(64.0 * (p_.degree + k) * k * k)) return false;
      const double highest = field_.judge().highest_level(k);
      const Cofactors cofactors = find_cofactors(p_, k, highest);
      trace(options_, "residues: with %d distinct roots p'v - pw is %.2g times its noise", k,
            cofactors.misfit);
      if (!(cofactors.misfit <= highest)) continue;
      const bool at_noise = cofactors.misfit <= kFitLevel;
      if (at_noise) last = std::min(last, k + kDegreesPastNoise);
      const PartialFractions fractions = partial_fractions(cofactors);
      if (!at_noise && distance_from_integers(fractions) > kNearlyWhole) continue;
      std::optional<Guess> guess = round_residues(fractions, p_.degree);
      if (guess && field_.propose(std::move(*guess), "residues")) return true;
    }
    return false;
  }

  bool by_clusters(const SimpleRoots& simple) {
    if (!field_.afford(30.0 * p_.degree * p_.degree)) return false;
    for (const std::vector<Cluster>& clusters : find_clusters(simple, field_.judge().highest_level(1))) {
      for (Guess& guess : guesses_from_clusters(clusters)) {
        if (field_.propose(std::move(guess), "clusters")) return true;
      }
    }
    return false;
  }

  /// An exactly multiple root stops Aberth's iteration early, perhaps with an iterate too many by it.
  /// Noise parts it into simple roots, which take one each.
  bool by_shaken_clusters() {
    ScaledPolynomial shaken = p_;
    for (int j = 0; j <= p_.degree; ++j) {
      shaken.noise[j] = std::max(p_.noise[j], kLeastShake);
      shaken.coefficients[j] = p_.coefficients[j] + to_double_double(shaken.noise[j] * patternless(j));
    }
    return field_.afford(kAberthCost * p_.degree * p_.degree) &&
           by_clusters(find_simple_roots(shaken, options_));
  }

  bool by_samples() {
    return propose_from_samples(
        p_, options_,
        {[&](Guess guess) { return field_.propose(std::move(guess), "samples"); },
         [&](double operations) { return field_.afford(operations); }, [&] { return field_.most_roots(); }});
  }

  void by_recursion() {
    if (p_.degree > kLargestGcdDegree) return;
    if (std::optional<Guess> guess = gcd_guess(problem_, options_))
      field_.propose(std::move(*guess), "GcdRoot");
  }

  const Problem& problem_;
  const ScaledPolynomial& p_;
  const Options& options_;
  Field& field_;
};

}  // namespace

void search(const Problem& problem, const Options& options, Field& field) {
  Search(problem, options, field).run();
  try_neighbours(problem.p, field);
}

}  // namespace multroot
