#include "aberth/rings.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <utility>

#include "poly/geometry.hpp"

namespace multroot {
namespace {

/// A root need only meet the next few of its ring, since meetings chain.
constexpr int kNeighbours = 12;
/// The reach is for the worst errors. Independent ones in many coefficients may act as this part of those.
constexpr double kLeastLevel = 0.01;
/// A grouping that holds over less than this factor of noise is an arbitrary cut through roots that merge
/// gradually.
constexpr double kLeastRange = 2;
constexpr int kMostRingGroupings = 3;

/// Two roots, and the noise at which they meet.
struct Meeting {
  int root;
  int other;
  double level;
};

/// The nearest others of point i, nearest first.
std::vector<Neighbour> nearest_few(std::span<const Complex> points, int i) {
  std::vector<Neighbour> nearest(std::min(kNeighbours, count(points) - 1));
  for (int j = 0; j < count(points) && !nearest.empty(); ++j) {
    const Complex gap = points[j] - points[i];
    if (!(largest_part(gap) < nearest.back().distance) || j == i) continue;
    const Neighbour next{j, modulus(gap)};
    nearest.insert(std::ranges::upper_bound(nearest, next.distance, {}, &Neighbour::distance), next);
    nearest.pop_back();
  }
  return nearest;
}

/// Lowest level first.
std::vector<Meeting> list_meetings(const SimpleRoots& simple, double top_level) {
  const std::vector<Complex> z = rounded(simple.roots);
  std::vector<Meeting> meetings;
  for (int i = 0; i < count(z); ++i) {
    const std::vector<Neighbour> nearest = nearest_few(z, i);
    for (int t = 0; t < count(nearest) && nearest[t].index >= 0; ++t) {
      const double halfway = nearest[t].distance / 2;
      double level = halfway / simple.reach[i];
      for (int closer = 0; closer < t; ++closer) level *= std::max(1.0, halfway / nearest[closer].distance);
      if (level <= top_level) meetings.push_back({i, nearest[t].index, std::max(level, kLeastLevel)});
    }
  }
  std::ranges::stable_sort(meetings, {}, &Meeting::level);
  return meetings;
}

/// Disjoint sets of roots.
class Groups {
 public:
  explicit Groups(int roots) : parent_(roots), size_(roots, 1) {
    std::iota(parent_.begin(), parent_.end(), 0);
  }

  /// Returns the size of the new group, or 0 if the two roots were in one already.
  int join(const Meeting& meeting) {
    const int from = leader(meeting.root);
    const int to = leader(meeting.other);
    if (from == to) return 0;
    parent_[from] = to;
    return size_[to] += size_[from];
  }

  std::vector<Cluster> clusters(std::span<const ComplexDoubleDouble> roots) {
    std::vector<Cluster> clusters(roots.size());
    for (int i = 0; i < count(roots); ++i) clusters[leader(i)].push_back(roots[i]);
    std::erase_if(clusters, [](const Cluster& cluster) { return cluster.empty(); });
    return clusters;
  }

 private:
  int leader(int i) {
    while (parent_[i] != i) i = parent_[i];
    return i;
  }

  std::vector<int> parent_;
  std::vector<int> size_;
};

}  // namespace

std::vector<std::vector<Cluster>> find_rings(const SimpleRoots& simple, double top_level, int largest) {
  // For the grouping after each join: by what factor the noise can rise before the next, and the number of
  // joins.
  std::vector<Meeting> joins;
  std::vector<std::pair<double, int>> ranges;
  Groups all(count(simple.roots));
  for (const Meeting& meeting : list_meetings(simple, top_level)) {
    const int size = all.join(meeting);
    if (size == 0) continue;
    if (!joins.empty()) ranges.back().first = meeting.level / joins.back().level;
    if (size > largest) break;
    joins.push_back(meeting);
    ranges.emplace_back(kInfinity, count(joins));
  }
  if (!ranges.empty() && ranges.back().first == kInfinity)
    ranges.back().first = top_level / joins.back().level;
  std::ranges::sort(ranges, std::greater());

  std::vector<std::vector<Cluster>> groupings;
  for (const auto& [range, joined] : ranges) {
    if (!(range > kLeastRange) || count(groupings) == kMostRingGroupings) break;
    Groups groups(count(simple.roots));
    for (const Meeting& meeting : std::span(joins).first(joined)) groups.join(meeting);
    groupings.push_back(groups.clusters(simple.roots));
  }
  return groupings;
}

}  // namespace multroot
