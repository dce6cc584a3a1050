#include "exact/isolate.hpp"

#include <numeric>

#include "exact/big_polynomial.hpp"
#include "exact/cluster.hpp"
#include "exact/secular.hpp"
#include "support/trace.hpp"

namespace multroot::exact {
namespace {

/// A correction is wanted to a double's precision, of itself or of the gap.
constexpr Log2 kUseful = -54;
/// It is computed to this part of the gap, so that the last one also gives the root to more than a double.
constexpr Log2 kComputed = -90;
/// Moving a node costs at least this many times as much as surveying one.
constexpr int kMoveOverSurvey = 32;
/// A node is looked at as one of a cluster once its gap is this part of its modulus.
constexpr Log2 kCloseGap = -12;
/// A cluster that could not be tightened is tried again when its gaps have shrunk by this much.
constexpr Log2 kShrinkBeforeRetry = 16;
/// A round gains some 40 bits in the values, so this many reach a million digits.
constexpr int kMaxRounds = 100'000;
/// Solving the secular equation in parts finishes nodes that are nearly settled, but hardly moves others.
constexpr int kMaxSplitRounds = 8;

bool is_settled(const Node& node) { return correction_bound(node) < node.gap + kSettled; }

bool needs_value(const Node& node) {
  const Log2 scale = std::max(log2_modulus(node.value.estimate), log2_modulus(node.slope) + node.gap);
  return node.value.error > scale + kUseful && !is_settled(node);
}

/// Rounds of two steps: the corrections at the nodes that are not settled, in as many digits as that takes,
/// and new nodes from the secular equation.
class Isolator {
 public:
  Isolator(const IntegerPolynomial& p, Start start, Pace& pace)
      : p_(p), pace_(pace), lead_(estimate({to_big(p.front().re)})), points_(std::move(start.points)) {
    nodes_.reserve(degree(p));
    for (const Value& value : start.values) nodes_.push_back({{}, value});
  }

  Isolation run() && {
    const bool proved = settle();
    std::vector<BigComplex> points = std::move(points_).release();
    for (int i = 0; i < count(nodes_); ++i) nodes_[i].point = std::move(points[i]);
    return {std::move(nodes_), proved};
  }

 private:
  bool settle() {
    std::vector<int> open;
    int moved = 0;
    for (int round = 0; round < kMaxRounds; ++round) {
      // Each correction depends on all the nodes, so one that was settled may cease to be. The proof is a
      // round that finds them all settled.
      moved += count(open);
      const bool all = open.empty() || moved * kMoveOverSurvey >= count(nodes_);
      if (all) {
        moved = 0;
        open.resize(nodes_.size());
        std::iota(open.begin(), open.end(), 0);
      }
      if (!survey(open) || !evaluate(open)) return false;
      std::erase_if(open, [&](int i) { return is_settled(nodes_[i]); });
      if (open.empty() && all) return true;
      if (open.empty()) continue;
      if (count(open) > kMostSecularTerms && round >= kMaxSplitRounds) return false;
      trace(pace_.options(), "round %d: %d of %d roots are not yet apart", round + 1, count(open),
            degree(p_));
      pace_.begin("separating the roots", 1 - static_cast<double>(open.size()) / degree(p_));
      if (tighten_clusters(open)) continue;
      for (int first = 0; first < count(open); first += kMostSecularTerms) {
        move(std::span(open).subspan(first, std::min(kMostSecularTerms, count(open) - first)));
      }
    }
    return false;
  }

  bool survey(std::span<const int> open) {
    std::vector<Surroundings> found(open.size());
    const auto block = [&](int b) {
      const int first = b * kLanes;
      points_.survey(open.subspan(first, std::min(kLanes, count(open) - first)),
                     std::span(found).subspan(first));
    };
    if (!pace_.for_each((count(open) + kLanes - 1) / kLanes, 10.0 * kLanes * degree(p_), 0, block))
      return false;
    bool distinct = true;
    for (int k = 0; k < count(open); ++k) {
      nodes_[open[k]].slope = lead_ * found[k].product;
      nodes_[open[k]].gap = found[k].gap;
      if (!is_zero(found[k].product)) continue;
      part_from_twin(open[k]);
      distinct = false;
    }
    return distinct || survey(open);
  }

  /// Moves a node that coincides with another by a few of its last bits.
  void part_from_twin(int i) {
    const BigComplex& point = points_[i];
    const int place = estimate(point).exponent - static_cast<int>(point.re.precision()) + 8;
    shift(i, extend(Complex(patternless(2 * i), patternless(2 * i + 1)), place), place);
  }

  bool evaluate(std::span<const int> open) {
    std::vector<int> wanted;
    std::ranges::copy_if(open, std::back_inserter(wanted), [&](int i) { return needs_value(nodes_[i]); });
    if (wanted.empty()) return true;
    if (!big_) big_.emplace(p_);
    const auto error = [&](int i) { return log2_modulus(nodes_[i].slope) + nodes_[i].gap + kComputed; };
    return pace_.for_each(count(wanted), big_->cost(points_[wanted[0]], error(wanted[0])), 0, [&](int k) {
      const int i = wanted[k];
      nodes_[i].value = {estimate(big_->value(points_[i], error(i))), error(i)};
    });
  }

  /// Returns whether any nodes moved. `open` is sorted.
  bool tighten_clusters(std::span<const int> open) {
    bool tightened = false;
    for (const int i : open) {
      if (nodes_[i].gap > std::min(log2_modulus(points_[i]) + kCloseGap, next_try_[i])) continue;
      const std::optional<Cluster> cluster = cluster_around(points_, i);
      next_try_[i] = nodes_[i].gap - 1;
      if (!cluster || !std::ranges::includes(open, cluster->members) || !pace_.may_go_on()) continue;
      std::optional<std::vector<BigComplex>> places = tighter_circle(p_, points_, *cluster);
      for (int k = 0; k < count(cluster->members); ++k) {
        const int member = cluster->members[k];
        next_try_[member] = nodes_[member].gap - (places ? 1 : kShrinkBeforeRetry);
        if (places) place(member, std::move((*places)[k]));
      }
      tightened = tightened || places;
    }
    return tightened;
  }

  void move(std::span<const int> open) {
    std::vector<SecularTerm> terms;
    terms.reserve(open.size());
    for (const int i : open) {
      terms.push_back(
          {i, static_cast<int>(std::floor(nodes_[i].gap)), nodes_[i].value.estimate / nodes_[i].slope});
    }
    const std::vector<Estimate> moves = solve_secular(points_, terms, pace_);
    for (int k = 0; k < count(terms); ++k) shift(terms[k].node, moves[k], terms[k].unit);
  }

  /// Keeps only the bits that count among neighbours 2^unit away: short nodes make evaluation cheap.
  void shift(int i, const Estimate& by, int unit) {
    place(i, difference_within(points_[i], to_big(-by), unit + kUseful));
  }

  void place(int i, BigComplex point) {
    points_.move(i, std::move(point));
    nodes_[i].value = {};
  }

  const IntegerPolynomial& p_;
  Pace& pace_;
  Estimate lead_;
  Nodes points_;
  /// All but their points, which are in `points_` until the end.
  std::vector<Node> nodes_;
  /// The gap under which a node's cluster is worth another try.
  std::vector<Log2> next_try_ = std::vector<Log2>(degree(p_), kInfinity);
  /// Made when first needed: double-doubles settle most polynomials.
  std::optional<BigPolynomial> big_;
};

}  // namespace

Log2 correction_bound(const Node& node) {
  return log2_sum(log2_modulus(node.value.estimate), node.value.error) - log2_modulus(node.slope);
}

Isolation isolate_roots(const IntegerPolynomial& p, Pace& pace) {
  return Isolator(p, starting_points(p, pace.options()), pace).run();
}

}  // namespace multroot::exact
