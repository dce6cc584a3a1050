#include "enclose/fences.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "enclose/radius.hpp"
#include "support/deadline.hpp"

namespace multroot::enclosing {
namespace {

/// A group that has no fence takes in the nodes up to this many times as far out as the nearest, so that the
/// number of tries is logarithmic.
constexpr double kGrowth = 1.25;
/// A run that already lies in another's fence tries only this many groups for a better one.
constexpr int kTriesIfFenced = 3;
/// Arcs help most on short lists of few digits. Beyond this degree they would cost as much as finding the
/// roots.
constexpr int kArcsUpToDegree = 24;

class Fencer {
 public:
  Fencer(const Comparison& f, int zeros, std::vector<Disc> known)
      : f_(f), zeros_(zeros), circles_(f), fences_(std::move(known)), reach_(f.nodes.size(), kInfinity) {
    fences_.resize(f.nodes.size());
    group_.reserve(f.nodes.size());
    for (int k = 0; k < count(fences_); ++k) {
      if (fences_[k].radius < kInfinity) reach_[k] = 0;
    }
  }

  /// Fences the nodes first ... first + size - 1, with more and more of their neighbours if need be.
  void fence_run(int first, int size) {
    if (!f_.mirror.empty() && f_.mirror[first] < first) return;
    const double present = *std::max_element(reach_.begin() + first, reach_.begin() + first + size);
    if (present == 0 || is_out_of_time(f_.envelope.degree())) return;
    group_.resize(size);
    std::iota(group_.begin(), group_.end(), first);
    centre_ = f_.nodes[first].place;
    for (int tries = 1; !fence_group(); ++tries) {
      // A fence past the next node would be little better than the present one.
      if (outer_ == kInfinity || 2 * outer_ > present) return;
      if (present < kInfinity && tries == kTriesIfFenced) return;
      gather(kGrowth * outer_);
    }
  }

  std::vector<Disc> take() { return std::move(fences_); }

 private:
  [[nodiscard]] int roots_at(int k) const { return f_.nodes[k].power > 0 ? f_.nodes[k].power : zeros_; }

  void move_to_centroid() {
    Complex sum = 0;
    double roots = 0;
    for (const int k : group_) {
      sum += rounded(f_.nodes[k].place - centre_) * static_cast<double>(roots_at(k));
      roots += roots_at(k);
    }
    centre_ = centre_ + to_double_double(sum / roots);
  }

  /// Makes the group all nodes within `radius` of the centre, and returns their number of roots.
  int gather(double radius) {
    const std::span<const double> distances = circles_.distances();
    group_.clear();
    outer_ = kInfinity;
    int roots = 0;
    for (int k = 0; k < count(distances); ++k) {
      if (distances[k] > radius) {
        outer_ = std::min(outer_, distances[k]);
      } else {
        group_.push_back(k);
        roots += roots_at(k);
      }
    }
    return roots;
  }

  bool fence_group() {
    if (group_.size() > 1) move_to_centroid();
    circles_.centre_on(centre_);
    double inner = 0;
    for (const int k : group_) inner = std::max(inner, circles_.distances()[k]);
    const int roots = gather(inner);
    const Gap gap{inner, outer_, roots};
    double radius = find_radius(circles_, gap);
    if (radius == kInfinity && f_.envelope.degree() <= kArcsUpToDegree)
      radius = find_radius_by_arcs(circles_, gap);
    if (radius == kInfinity) return false;
    for (const int k : group_) {
      const double reach = circles_.distances()[k] + radius;
      offer(k, {centre_, radius}, reach);
      if (!f_.mirror.empty()) offer(f_.mirror[k], {conjugate(centre_), radius}, reach);
    }
    return true;
  }

  void offer(int k, const Disc& fence, double reach) {
    if (!(reach < reach_[k])) return;
    fences_[k] = fence;
    reach_[k] = reach;
  }

  const Comparison& f_;
  int zeros_;
  Circles circles_;
  std::vector<Disc> fences_;
  std::vector<double> reach_;  ///< from each node to the far side of its fence; 0 for a known fence
  std::vector<int> group_;
  ComplexDoubleDouble centre_;
  double outer_ = kInfinity;  ///< the distance of the nearest node outside the group
};

}  // namespace

bool is_out_of_time(int degree) {
  constexpr int kQuickFenceDegree = 200;
  return is_past_deadline() && degree > kQuickFenceDegree;
}

std::vector<Disc> find_fences(const Comparison& f, int zeros, std::span<const int> together,
                              std::vector<Disc> known) {
  Fencer fencer(f, zeros, std::move(known));
  for (int run = 0, first = 0; first < count(f.nodes); ++run) {
    const int size = run < count(together) ? together[run] : 1;
    fencer.fence_run(first, size);
    first += size;
  }
  return fencer.take();
}

}  // namespace multroot::enclosing
