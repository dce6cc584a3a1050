#include "poly/geometry.hpp"

#include <algorithm>
#include <numeric>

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
