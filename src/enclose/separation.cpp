#include "enclose/separation.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>

#include "number/lanes.hpp"
#include "support/parallel.hpp"
#include "support/vectorized.hpp"

namespace multroot::enclosing {
namespace {

/// The vector code multiplies this many squared distances before it takes the exponent out. That is safe for
/// distances within a factor kPlainDistance of 1.
constexpr int kStretch = 4;
constexpr double kPlainDistance = 0x1p120;

Separation careful_separation(std::span<const Complex> points, int i) {
  Product product(extend(1.0));
  double crowding = 0;
  for (int j = 0; j < count(points); ++j) {
    if (j == i) continue;
    const double distance = modulus(points[i] - points[j]);
    product.multiply(distance);
    crowding += 1 / distance;
  }
  return {product.value(), crowding};
}

Magnitude square_root(double mantissa, int exponent) {
  const int odd = exponent % 2;
  return extend(std::sqrt(shifted(mantissa, odd)), (exponent - odd) / 2);
}

void separate_block(std::span<const Complex> points, std::span<const int> wanted,
                    std::span<Separation> results) {
  Lanes<Complex> z;
  std::array<double, kLanes> product{};
  std::array<double, kLanes> crowding{};
  std::array<std::int64_t, kLanes> exponent{};
  product.fill(1);
  for (int l = 0; l < count(wanted); ++l) z.set(l, points[wanted[l]]);
  for (int first = 0; first < count(points); first += kStretch) {
    for (const Complex other : points.subspan(first, std::min(kStretch, count(points) - first))) {
#pragma omp simd
      for (int l = 0; l < kLanes; ++l) {
        const double x = z.re[l] - other.real();
        const double y = z.im[l] - other.imag();
        const double side = std::abs(x) > std::abs(y) ? std::abs(x) : std::abs(y);
        product[l] *= side > 0 ? x * x + y * y : 1;
        crowding[l] += side > 0 ? 1 / side : 0;
      }
    }
#pragma omp simd
    for (int l = 0; l < kLanes; ++l) exponent[l] += take_exponent(product[l]);
  }
  for (int l = 0; l < count(wanted); ++l) {
    results[l] = {square_root(product[l], static_cast<int>(exponent[l])), crowding[l]};
  }
}

}  // namespace

std::vector<Separation> separations(std::span<const Complex> points, std::span<const int> wanted,
                                    int threads) {
  const bool plain = std::ranges::all_of(points, [](Complex z) { return largest_part(z) < kPlainDistance; });
  std::vector<Separation> results(wanted.size());
  parallel_for((count(wanted) + kLanes - 1) / kLanes, 10.0 * kLanes * count(points), threads, [&](int block) {
    const int first = block * kLanes;
    const int size = std::min(kLanes, count(wanted) - first);
    if (plain) {
      vectorized(
          [&] { separate_block(points, wanted.subspan(first, size), std::span(results).subspan(first)); });
    }
    for (int a = first; a < first + size; ++a) {
      if (!plain || !(results[a].crowding < kPlainDistance))
        results[a] = careful_separation(points, wanted[a]);
    }
  });
  return results;
}

}  // namespace multroot::enclosing
