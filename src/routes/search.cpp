#include "routes/search.hpp"

#include <algorithm>
#include <utility>

#include "aberth/rings.hpp"
#include "pejroot/apart/refine_apart.hpp"
#include "routes/apart/apart_fit.hpp"
#include "routes/clusters.hpp"
#include "routes/neighbours.hpp"
#include "routes/paper.hpp"
#include "routes/powers.hpp"
#include "routes/residues.hpp"
#include "routes/samples/route.hpp"
#include "support/trace.hpp"

namespace multroot {
namespace {

/// The residue route goes first up to this many distinct roots; beyond, the others are surer and cheaper.
constexpr int kMostResidues = 32;
/// Once p'v - pw is down to the noise, this many larger degrees of v are still tried.
constexpr int kDegreesPastNoise = 2;
/// One more root that lowers the misfit by this factor is fitting more than noise.
constexpr double kSteepFall = 10;
/// Past this degree, the series for a root of p loses all its digits.
constexpr int kLargestPower = 50;
/// The paper's recursion costs up to O(n^4).
constexpr int kLargestGcdDegree = 50;
/// Up to this degree the simple roots cost little, and their clusters and the residues miss nothing.
constexpr int kLowDegree = 12;
/// Below this degree the sample route would double the time of a batch, and seldom finds a structure that can
/// be sure. It still runs for a structure that the user has named.
constexpr int kLeastSampleDegree = 20;
/// Simple roots this many reaches apart do not run together at any likely noise, so clusters say all.
constexpr double kLoneSeparation = 1e6;
/// Past this degree even their clusters cost more than the chance of so much hidden noise is worth.
constexpr int kLargestLongShot = 2000;
/// A ring whose roots are fewer reaches apart than this is far smaller than the noise would have made it.
constexpr double kCollapsedSeparation = 1e-4;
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

/// One pass through the routes, under the noise that `proposals` assumes.
class Search {
 public:
  explicit Search(Proposals& proposals)
      : proposals_(proposals), p_(proposals.p()), options_(proposals.options()) {}

  /// False if the simple roots stand so far apart that there was nothing to search for.
  bool run() {
    const bool low = p_.degree <= kLowDegree;
    const bool residues_first = !low && !proposals_.has_simple() && bulges(p_);
    if (residues_first && by_residues()) return true;
    const SimpleFit& simple = proposals_.simple();
    if (proposals_.rules_out_merging()) return false;
    const double apart = separation(simple, proposals_.simple_reach());
    const bool lone = apart > kLoneSeparation;
    if (lone && p_.degree > kLargestLongShot) return false;

    SimpleRoots blurred = simple.found();
    blurred.reach = proposals_.simple_reach();
    if (by_rings(blurred)) return true;
    if (low ? by_clusters(blurred) || is_explained() || by_residues()
            : (!residues_first && by_residues()) || by_clusters(blurred)) {
      return true;
    }
    if (!(apart > kCollapsedSeparation) && by_shaken_clusters()) return true;
    if (proposals_.has_clear_leader() || by_powers() || proposals_.has_clear_leader()) return true;
    if (p_.degree < kLeastSampleDegree && options_.multiplicities.empty()) return true;
    if (!by_samples()) by_recursion();
    return true;
  }

 private:
  bool propose_each(std::vector<Guess> guesses, const char* route) {
    return std::ranges::any_of(guesses,
                               [&](Guess& guess) { return proposals_.propose(std::move(guess), route); });
  }

  /// Among fine digits a clear leader may yet be a ring that errors of computation left.
  [[nodiscard]] bool is_explained() const { return proposals_.has_clear_leader() && !proposals_.is_fine(); }

  /// A guess that needs more noise than assumed waits while further roots still lower the misfit steeply,
  /// since it is then most likely a near miss of a later one.
  bool by_residues() {
    std::vector<Guess> waiting;
    double misfit = kInfinity;
    int last = std::min(p_.degree - 1, kMostResidues);
    for (int k = 1; k <= std::min(last, proposals_.most_roots()); ++k) {
      if (!proposals_.afford(64.0 * (p_.degree + k) * k * k)) break;
      // The route works in double, so it cannot see a finer noise.
      const double highest = std::max(proposals_.highest_level(k), kFitLevel);
      const Cofactors cofactors = find_cofactors(p_, k, highest);
      trace(options_, "residues: with %d distinct roots p'v - pw is %.2g times its noise", k,
            cofactors.misfit);
      const bool steep = kSteepFall * cofactors.misfit < std::exchange(misfit, cofactors.misfit);
      if (!steep && propose_each(std::exchange(waiting, {}), "residues")) return true;
      if (!(cofactors.misfit <= highest)) continue;
      const bool at_noise = cofactors.misfit <= kFitLevel;
      if (at_noise) last = std::min(last, k + kDegreesPastNoise);
      const PartialFractions fractions = partial_fractions(cofactors);
      if (!at_noise && distance_from_integers(fractions) > kNearlyWhole) continue;
      std::optional<Guess> guess = round_residues(fractions, p_.degree);
      if (!guess) continue;
      if (!at_noise) {
        waiting.push_back(std::move(*guess));
      } else if (proposals_.propose(std::move(*guess), "residues")) {
        return true;
      }
    }
    return propose_each(std::move(waiting), "residues");
  }

  bool by_powers() {
    if (p_.degree > kLargestPower) return false;
    for (int m = p_.degree / 2; m >= 2; --m) {
      std::optional<Guess> guess = guess_from_power(p_, m, kFitLevel);
      if (guess && proposals_.propose(std::move(*guess), "powers")) return true;
    }
    return false;
  }

  /// For many multiple roots that stand apart, as in a long filter.
  bool by_rings(const SimpleRoots& simple) {
    // Finding rings is not charged to the budget, but is of no use once that or the time is spent.
    if (p_.degree <= kManyRoots || !proposals_.afford(0)) return false;
    for (const auto& rings : find_rings(simple, proposals_.highest_level(1), kHighestApartMultiplicity)) {
      if (count(rings) <= kMostResidues || !proposals_.propose(centres_of(rings), "rings")) continue;
      // A grouping that needs unusual noise may have merged a close pair, which the next one keeps apart.
      const Candidate& best = strongest(proposals_.candidates());
      if (!is_simple(best) && best.model->ordinary) break;
    }
    return proposals_.settled();
  }

  bool by_clusters(const SimpleRoots& simple) {
    if (!proposals_.afford(30.0 * p_.degree * p_.degree)) return false;
    for (const std::vector<Cluster>& clusters : find_clusters(simple, proposals_.highest_level(1))) {
      if (propose_each(guesses_from_clusters(clusters), "clusters")) return true;
    }
    return false;
  }

  /// At an exactly m-fold root Aberth's iteration stops early, and more than m iterates may gather there.
  /// Perturbing the coefficients by their noise splits it into m simple roots, which attract one iterate
  /// each.
  bool by_shaken_clusters() {
    ScaledPolynomial shaken = p_;
    for (int j = 0; j <= p_.degree; ++j) {
      shaken.noise[j] = std::max(p_.noise[j], kLeastShake);
      shaken.coefficients[j] = p_.coefficients[j] + to_double_double(shaken.noise[j] * patternless(j));
    }
    if (!proposals_.afford(kAberthCost * p_.degree * p_.degree)) return false;
    const SimpleRoots simple = find_simple_roots(shaken, options_);
    return by_rings(simple) || by_clusters(simple);
  }

  bool by_samples() {
    return propose_from_samples(p_, options_,
                                {[&](Guess guess) { return proposals_.propose(std::move(guess), "samples"); },
                                 [&](double operations) { return proposals_.afford(operations); },
                                 [&] { return proposals_.most_roots(); }});
  }

  void by_recursion() {
    if (p_.degree > kLargestGcdDegree) return;
    if (std::optional<Guess> guess = gcd_guess(p_, options_))
      proposals_.propose(std::move(*guess), "GcdRoot");
  }

  Proposals& proposals_;
  const ScaledPolynomial& p_;
  const Options& options_;
};

}  // namespace

void search(Proposals& proposals) {
  // Numbers that may have been rounded, and may be meant as written, are searched both ways.
  for (const bool typed : {false, true}) {
    if (!proposals.assume(typed)) continue;
    if (!Search(proposals).run()) return;
    try_neighbours(proposals);
  }
  if (!choose(proposals.candidates()).is_sure()) proposals.simple();
}

}  // namespace multroot
