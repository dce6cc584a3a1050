#include "ratio/matching.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <optional>

#include "exact/gcd.hpp"
#include "ratio/reach.hpp"
#include "select/priors.hpp"
#include "select/shared_root.hpp"
#include "support/trace.hpp"

namespace multroot {
namespace {

/// The odds that stand for certainty. They are finite, so that they can be added and divided.
constexpr double kCertain = 1e15;

/// A root found so far, and a root of the side that is being added.
struct Pair {
  int joint = 0;
  int root = 0;
  double odds = 0;
};

bool coincide(const Root& a, const Root& b) { return is_round_off(modulus(a.value - b.value), a.value); }

/// The odds for the roots of two exact sides that coincide in doubles: they are all shared, or none is, or
/// doubles cannot tell which.
double exact_odds(const Side& first, const Side& second) {
  const std::optional<IntegerPolynomial> p = integer_polynomial(first.written);
  const std::optional<IntegerPolynomial> q = integer_polynomial(second.written);
  if (!p || !q) return kCertain;
  const int shared = degree(gcd(*p, *q));
  int coinciding = 0;
  for (const Root& a : first.result.roots) {
    for (const Root& b : second.result.roots) {
      if (coincide(a, b)) coinciding += std::min(a.multiplicity, b.multiplicity);
    }
  }
  if (shared == coinciding) return kCertain;
  return shared == 0 ? 0 : 1;
}

std::string brief(Complex z) {
  return z.imag() == 0 ? printed("%.6g", z.real()) : printed("%.6g%+.6gi", z.real(), z.imag());
}

/// Adds the sides one at a time.
class Matcher {
 public:
  Matcher(std::span<const Side> sides, SidesOf whole, const Options& options)
      : sides_(sides),
        whole_(whole),
        options_(options),
        real_(std::ranges::all_of(sides, [](const Side& side) { return is_real(side); })) {}

  void add(int side) {
    const std::vector<Root>& roots = sides_[side].result.roots;
    std::vector<Pair> pairs = overlapping_pairs(side);
    std::ranges::stable_sort(pairs, std::greater{}, &Pair::odds);
    std::vector<double> of_joint(matching_.roots.size());
    std::vector<double> of_root(roots.size());
    for (const Pair& pair : pairs) {
      of_joint[pair.joint] += pair.odds;
      of_root[pair.root] += pair.odds;
    }

    // A root has one partner at most, so each pair competes with those that claim either of its roots.
    std::vector<bool> joined(roots.size());
    for (const auto& [joint, root, odds] : pairs) {
      const double probability = odds / (1 + of_joint[joint] + of_root[root] - odds);
      note(matching_.roots[joint].value, roots[root].value, probability);
      if (probability <= 0.5) continue;
      JointRoot& shared = matching_.roots[joint];
      shared.members.push_back({side, &roots[root]});
      shared.value = sharpest(shared).value;
      joined[root] = true;
    }
    for (int i = 0; i < count(roots); ++i) {
      if (!joined[i]) matching_.roots.push_back({roots[i].value, {{side, &roots[i]}}});
    }
  }

  Matching take() {
    if (all_right_ >= prior::kSure) matching_.doubt.clear();
    return std::move(matching_);
  }

 private:
  std::vector<Pair> overlapping_pairs(int side) {
    const std::vector<Root>& roots = sides_[side].result.roots;
    std::vector<Pair> pairs;
    for (int j = 0; j < count(matching_.roots); ++j) {
      const Member known = sharpest_member(matching_.roots[j]);
      for (int i = 0; i < count(roots); ++i) {
        const double odds = coincide(*known.root, roots[i]) ? odds_of_equals(matching_.roots[j], side)
                                                            : odds_by_gap(known, {side, &roots[i]});
        if (odds > 0) pairs.push_back({j, i, std::min(odds, kCertain)});
      }
    }
    return pairs;
  }

  /// The numbers as they were written share this root, however few their digits.
  double odds_of_equals(const JointRoot& joint, int side) {
    const auto exact =
        std::ranges::find_if(joint.members, [&](Member m) { return is_exact(sides_[m.side]); });
    if (exact == joint.members.end() || !is_exact(sides_[side])) return kCertain;
    const auto [entry, is_new] = exact_odds_.try_emplace({exact->side, side});
    if (is_new) entry->second = exact_odds(sides_[exact->side], sides_[side]);
    return entry->second;
  }

  [[nodiscard]] double odds_by_gap(Member first, Member second) const {
    const Root& a = *first.root;
    const Root& b = *second.root;
    const auto names_its_root = [&](Member member) {
      const Result& factor = sides_[member.side].result;
      return factor.degree == 1 && !factor.uncertainty.given;
    };
    if (whole_ == SidesOf::product && names_its_root(first) && names_its_root(second)) return 0;
    RootGap pair{modulus(a.value - b.value)};
    if (!(pair.gap < a.error_bound + b.error_bound)) return 0;
    // A real root cannot be shared with just one of two conjugates.
    const auto half = [](const Root& r) { return r.value.imag() <=> 0.0; };
    if (real_ && half(a) != half(b)) return 0;
    pair.on_line = real_ && a.value.imag() == 0;
    pair.reach = reach_of(sides_[first.side], a) + reach_of(sides_[second.side], b);
    pair.room = room(a.value, pair.reach, b, sides_[second.side].result.roots);
    return shared_root_odds(pair);
  }

  /// Roots gather at each other, at 0, and in sampled systems at 1. To sit on such a point is no crowding.
  [[nodiscard]] double room(Complex z, double reach, const Root& partner,
                            const std::vector<Root>& beside_partner) const {
    double least = kInfinity;
    for (const double landmark : {0.0, 1.0}) {
      if (modulus(z - landmark) > reach) least = std::min(least, modulus(z - landmark));
    }
    for (const JointRoot& other : matching_.roots) {
      if (other.value != z) least = std::min(least, modulus(z - other.value));
    }
    for (const Root& other : beside_partner) {
      if (&other != &partner) least = std::min(least, modulus(z - other.value));
    }
    return std::isinf(least) ? reach : least;
  }

  void note(Complex a, Complex b, double probability) {
    trace(options_, "%s and %s are one root with probability %.3g", brief(a).c_str(), brief(b).c_str(),
          probability);
    const double open = std::min(probability, 1 - probability);
    if (!real_ || a.imag() >= 0) all_right_ *= 1 - open;  // Conjugates are one decision.
    if (open <= most_open_) return;
    most_open_ = open;
    matching_.doubt =
        is_round_off(modulus(a - b), a)
            ? printed("the roots at %s lie too close for a double to tell which are shared", brief(a).c_str())
            : printed(
                  "%s and %s were taken as %s, but the digits leave that open; give more digits, or state "
                  "that they are exact",
                  brief(a).c_str(), brief(b).c_str(), probability > 0.5 ? "one shared root" : "two roots");
  }

  std::span<const Side> sides_;
  SidesOf whole_;
  const Options& options_;
  bool real_;
  Matching matching_;
  /// The probability that every pair was decided rightly, and that the least sure one was not.
  double all_right_ = 1;
  double most_open_ = 0;
  std::map<std::pair<int, int>, double> exact_odds_;
};

}  // namespace

Matching match_roots(std::span<const Side> sides, SidesOf whole, const Options& options) {
  Matcher matcher(sides, whole, options);
  for (int side = 0; side < count(sides); ++side) matcher.add(side);
  return matcher.take();
}

}  // namespace multroot
