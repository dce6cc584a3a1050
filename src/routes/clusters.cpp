#include "routes/clusters.hpp"

#include <algorithm>
#include <utility>

#include "poly/geometry.hpp"
#include "routes/residues.hpp"

namespace multroot {
namespace {

/// A smaller cluster is taken apart more cheaply by splitting its multiple root.
constexpr int kSmallestCluster = 5;
constexpr int kLargestCluster = 60;
constexpr int kMostRootsInCluster = 8;
/// k distinct roots are accepted if their misfit is this many times less than that of k - 1, and their
/// residues are nearly whole.
constexpr double kTellingDrop = 30;

/// The residue route on the cluster's own factor of p, in the variable (x - mean) / radius.
Guess take_apart(const Cluster& cluster, const ComplexDoubleDouble& mean) {
  Guess best{{mean}, {count(cluster)}};
  if (count(cluster) < kSmallestCluster || count(cluster) > kLargestCluster) return best;
  double radius = 0;
  for (const ComplexDoubleDouble& z : cluster) radius = std::max(radius, modulus(rounded(z - mean)));
  std::vector<ExtendedComplex> factor{extend(to_double_double(1))};
  for (const ComplexDoubleDouble& z : cluster) {
    const ExtendedComplex root = extend(to_double_double(rounded(mean - z) / radius));
    if (is_zero(root) || !(radius > 0)) return best;
    factor.emplace_back();
    for (int j = count(factor) - 1; j > 0; --j) factor[j] = multiply_add(root, factor[j - 1], factor[j]);
  }
  // The noise is taken to be even along a circle just outside the cluster; its level does not matter.
  ScaledPolynomial q = make_scaled(factor);
  for (int j = 0; j <= q.degree; ++j) {
    q.noise.push_back(shifted(kUnitRoundoff, j - (q.exponent[j] + q.p_exponent + j * q.x_exponent)));
  }

  double previous = find_cofactors(q, 1, kInfinity).misfit;
  for (int k = 2; k <= std::min(kMostRootsInCluster, (q.degree + 1) / 2); ++k) {
    const Cofactors cofactors = find_cofactors(q, k, kInfinity);
    if (!(kTellingDrop * cofactors.misfit < std::exchange(previous, cofactors.misfit))) continue;
    const PartialFractions fractions = partial_fractions(cofactors);
    std::optional<Guess> guess = round_residues(fractions, q.degree);
    if (!guess || distance_from_integers(fractions) > kNearlyWhole) continue;
    for (ComplexDoubleDouble& z : guess->roots)
      z = mean + to_double_double(shifted(rounded(z), q.x_exponent) * radius);
    best = std::move(*guess);
  }
  return best;
}

}  // namespace

std::vector<Guess> guesses_from_clusters(const std::vector<Cluster>& clusters) {
  Guess whole;
  Guess apart;
  for (const Cluster& cluster : clusters) {
    whole.roots.push_back(mean_of(cluster));
    whole.multiplicities.push_back(count(cluster));
    const Guess part = take_apart(cluster, whole.roots.back());
    apart.roots.insert(apart.roots.end(), part.roots.begin(), part.roots.end());
    apart.multiplicities.insert(apart.multiplicities.end(), part.multiplicities.begin(),
                                part.multiplicities.end());
  }
  if (apart.roots.size() == whole.roots.size()) return {whole};
  return {apart, whole};
}

}  // namespace multroot
