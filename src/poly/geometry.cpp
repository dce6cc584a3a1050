#include "poly/geometry.hpp"

#include <algorithm>
#include <numeric>

#include "number/lanes.hpp"
#include "support/parallel.hpp"
#include "support/vectorized.hpp"

namespace multroot {
namespace {

std::vector<int> by_real_part(std::span<const Complex> points) {
  std::vector<int> order(points.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](int i) { return points[i].real(); });
  return order;
}

/// Improves `best` with the points nearest to `target`, which has the real part of order[rank].
Neighbour scan(std::span<const Complex> points, const std::vector<int>& order, int rank, Complex target,
               Neighbour best) {
  for (const int direction : {-1, 1}) {
    for (int r = rank + direction; r >= 0 && r < count(order); r += direction) {
      const Complex gap = points[order[r]] - target;
      if (std::abs(gap.real()) >= best.distance) break;
      if (std::abs(gap.imag()) >= best.distance) continue;
      const double distance = modulus(gap);
      if (distance < best.distance) best = {order[r], distance};
    }
  }
  return best;
}

/// log2_distance_products for up to Width points from `first` on. Each product is kept as a mantissa and an
/// exponent, so that it takes one logarithm. A result is NaN if a distance is too small or large for that.
template <int Width>
void multiply_distances(std::span<const Complex> points, int first, std::span<double> results) {
  // So many squares between kLeast and its reciprocal multiply within the range of a double.
  constexpr int kGroup = 4;
  constexpr double kLeast = 1e-75;
  Lanes<Complex> z;
  std::array<double, Width> index{};
  std::array<double, Width> mantissa{};
  std::array<double, Width> least{};
  std::array<double, Width> total{};
  std::array<std::int64_t, Width> exponent{};
  for (int l = 0; l < count(results); ++l) z.set(l, points[first + l]);
  std::iota(index.begin(), index.end(), first);
  mantissa.fill(1);
  least.fill(1);
  for (int j = 0; j < count(points); ++j) {
    const Complex other = points[j];
#pragma omp simd
    for (int l = 0; l < Width; ++l) {
      const double square = squared(z.get(l) - other) + (index[l] == j ? 1.0 : 0.0);
      least[l] = square < least[l] ? square : least[l];
      total[l] += square;
      mantissa[l] *= square;
    }
    if (j % kGroup != 0) continue;
#pragma omp simd
    for (int l = 0; l < Width; ++l) exponent[l] += take_exponent(mantissa[l]);
  }
  for (int l = 0; l < count(results); ++l) {
    const bool safe = least[l] > kLeast && total[l] < 1 / kLeast;
    results[l] = safe ? (static_cast<double>(exponent[l]) + std::log2(mantissa[l])) / 2 : std::nan("");
  }
}

}  // namespace

ComplexDoubleDouble mean_of(std::span<const ComplexDoubleDouble> points) {
  return std::accumulate(points.begin(), points.end(), ComplexDoubleDouble{}) /
         to_double_double(count(points));
}

std::vector<Neighbour> nearest_neighbours(std::span<const Complex> points) {
  const std::vector<int> order = by_real_part(points);
  std::vector<Neighbour> nearest(points.size());
  for (int r = 0; r < count(order); ++r) nearest[order[r]] = scan(points, order, r, points[order[r]], {});
  return nearest;
}

std::vector<double> log2_distance_products(std::span<const Complex> points) {
  const int size = count(points);
  std::vector<double> sums(size);
  parallel_for((size + kLanes - 1) / kLanes, 5.0 * kLanes * size, 1, [&](int b) {
    const int first = b * kLanes;
    const std::span<double> block = std::span(sums).subspan(first, std::min(kLanes, size - first));
    with_lanes(count(block),
               [&]<int Width>() { vectorized([&] { multiply_distances<Width>(points, first, block); }); });
  });
  for (int i = 0; i < size; ++i) {
    if (!std::isnan(sums[i])) continue;
    sums[i] = 0;
    for (int j = 0; j < size; ++j) sums[i] += j == i ? 0 : std::log2(modulus(points[i] - points[j]));
  }
  return sums;
}

std::vector<int> mirror_images(std::span<const Complex> points) {
  std::vector<int> mirror(points.size());
  for (std::vector<int> open = by_real_part(points); !open.empty();) {
    for (int r = 0; r < count(open); ++r) {
      const Complex z = points[open[r]];
      mirror[open[r]] = scan(points, open, r, std::conj(z), {open[r], 2 * std::abs(z.imag())}).index;
    }
    if (std::erase_if(open, [&](int i) { return mirror[mirror[i]] == i; }) > 0) continue;
    mirror[open.back()] = open.back();  // Ties can leave no choice mutual.
    open.pop_back();
  }
  return mirror;
}

bool symmetrize(Guess& guess) {
  const std::vector<int> mirror = mirror_images(rounded(guess.roots));
  for (int i = 0; i < count(mirror); ++i) {
    if (guess.multiplicities[i] != guess.multiplicities[mirror[i]]) return false;
  }
  for (int i = 0; i < count(mirror); ++i) {
    if (mirror[i] < i) continue;
    const ComplexDoubleDouble mean = shifted(guess.roots[i] + conjugate(guess.roots[mirror[i]]), -1);
    guess.roots[mirror[i]] = conjugate(mean);
    guess.roots[i] = mean;
  }
  return true;
}

}  // namespace multroot
