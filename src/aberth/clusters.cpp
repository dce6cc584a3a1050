#include "aberth/clusters.hpp"

#include <algorithm>
#include <numeric>

#include "poly/geometry.hpp"

namespace multroot {
namespace {

/// Noise of L times p.noise scatters a multiple root into a ring of simple ones, in which neighbours are
/// about 2 pi L times their first-order reach apart. So distance / (7 reach) estimates L.
constexpr double kRingSpacing = 7;
/// A grouping is reported only if the next merge needs this many times more noise than the last one did.
/// Without such a gap it is an arbitrary cut through roots that merge gradually.
constexpr double kGap = 3;
constexpr int kMostGroupings = 4;

struct Link {
  double level;
  int a;
  int b;
};

/// The minimum spanning tree (Prim) of the roots, lowest link first. A link's level is the noise at which its
/// two roots would meet.
/// The smaller reach counts, or a wide ring would swallow the well-defined roots beside it.
std::vector<Link> spanning_links(const SimpleRoots& simple) {
  const std::vector<Complex> z = rounded(simple.roots);
  std::vector<Link> links;
  for (int i = 1; i < count(z); ++i) links.push_back({kInfinity, i, 0});
  for (int joined = 0, done = 0; done < count(links); joined = links[done++].a) {
    const std::span<Link> open = std::span(links).subspan(done);
    for (Link& link : open) {
      const double reach = std::min(simple.reach[link.a], simple.reach[joined]);
      const double level = modulus(z[link.a] - z[joined]) / (kRingSpacing * reach);
      if (level < link.level) link = {level, link.a, joined};
    }
    std::swap(open.front(), *std::ranges::min_element(open, {}, &Link::level));
  }
  std::ranges::sort(links, {}, &Link::level);
  return links;
}

std::vector<Cluster> grouped(const std::vector<ComplexDoubleDouble>& roots, const std::vector<int>& label) {
  std::vector<Cluster> clusters(roots.size());
  for (int i = 0; i < count(roots); ++i) clusters[label[i]].push_back(roots[i]);
  std::erase_if(clusters, [](const Cluster& cluster) { return cluster.empty(); });
  return clusters;
}

}  // namespace

Guess centres_of(const std::vector<Cluster>& clusters) {
  Guess guess;
  for (const Cluster& cluster : clusters) {
    guess.roots.push_back(mean_of(cluster));
    guess.multiplicities.push_back(count(cluster));
  }
  return guess;
}

std::vector<std::vector<Cluster>> find_clusters(const SimpleRoots& simple, double top_level) {
  const std::vector<Link> links = spanning_links(simple);
  std::vector<int> label(simple.roots.size());
  std::iota(label.begin(), label.end(), 0);
  std::vector<std::vector<Cluster>> groupings;
  for (int i = 0; i < count(links) && links[i].level <= top_level && count(groupings) < kMostGroupings; ++i) {
    const int from = label[links[i].a];
    const int to = label[links[i].b];
    std::ranges::replace(label, from, to);
    const double next = i + 1 < count(links) ? links[i + 1].level : kInfinity;
    if (next > std::max(1.0, kGap * links[i].level)) groupings.push_back(grouped(simple.roots, label));
  }
  return groupings;
}

}  // namespace multroot
