#include "gcdroot/matching.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace multroot {
namespace {

/// For each of `later`, a different index into `earlier`; the closest pairs are joined first.
std::vector<int> pair_nearest(const std::vector<Complex>& earlier, const std::vector<Complex>& later) {
  std::vector<std::tuple<double, int, int>> pairs;
  for (int i = 0; i < count(earlier); ++i) {
    for (int j = 0; j < count(later); ++j) pairs.emplace_back(modulus(earlier[i] - later[j]), i, j);
  }
  std::ranges::sort(pairs);

  constexpr int kUnpaired = -1;
  std::vector<int> partner(later.size(), kUnpaired);
  std::vector<bool> taken(earlier.size());
  for (const auto& [distance, i, j] : pairs) {
    if (taken[i] || partner[j] != kUnpaired) continue;
    taken[i] = true;
    partner[j] = i;
  }
  return partner;
}

}  // namespace

Structure match_roots(const std::vector<std::vector<Complex>>& roots_of_factors) {
  const std::vector<Complex>& first = roots_of_factors.front();
  Structure structure{first, std::vector<int>(first.size(), 1)};
  // Which root of v_1 each root of the latest factor stands for.
  std::vector<int> origin(first.size());
  std::iota(origin.begin(), origin.end(), 0);
  for (int t = 1; t < count(roots_of_factors); ++t) {
    std::vector<int> next = pair_nearest(roots_of_factors[t - 1], roots_of_factors[t]);
    for (int& index : next) {
      index = origin[index];
      ++structure.multiplicities[index];
    }
    origin = std::move(next);
  }
  return structure;
}

}  // namespace multroot
