#include "aberth/repulsion.hpp"

#include "number/lanes.hpp"
#include "support/parallel.hpp"
#include "support/vectorized.hpp"

namespace multroot {

Repulsion::Repulsion(int size, bool plain, int threads)
    : re_(size), im_(size), pushes_(size), plain_(plain), threads_(threads) {}

template <int Width>
void Repulsion::push_on_block(std::span<const int> points, std::span<Push> pushes) const {
  Lanes<Complex> z;
  Lanes<Complex> sum;
  std::array<double, kLanes> closeness{};
  for (int l = 0; l < count(points); ++l) z.set(l, {re_[points[l]], im_[points[l]]});
  for (int j = 0; j < count(re_); ++j) {
    const Complex other(re_[j], im_[j]);
#pragma GCC unroll 2
    for (int l = 0; l < Width; ++l) {
      const Complex gap = z.get(l) - other;
      const double square = std::fma(gap.real(), gap.real(), gap.imag() * gap.imag());
      const double inverse = square > 0 ? 1 / square : 0;  // A point does not push itself.
      sum.set(l, {std::fma(gap.real(), inverse, sum.re[l]), std::fma(-gap.imag(), inverse, sum.im[l])});
      closeness[l] += inverse;
    }
  }
  for (int l = 0; l < count(points); ++l) pushes[l] = {sum.get(l), std::sqrt(closeness[l])};
}

Push Repulsion::careful_push(int i) const {
  Push push;
  for (int j = 0; j < count(re_); ++j) {
    const Complex gap(re_[i] - re_[j], im_[i] - im_[j]);
    if (gap == 0.0) continue;
    const Complex inverse = reciprocal(gap);
    push.sum += inverse;
    push.closeness = std::max(push.closeness, 2 * largest_part(inverse));
  }
  return push;
}

std::span<const Push> Repulsion::on(std::span<const int> points) {
  const int blocks = (count(points) + kLanes - 1) / kLanes;
  parallel_for(blocks, 10.0 * kLanes * count(re_), threads_, [&](int b) {
    const int first = b * kLanes;
    const int size = std::min(kLanes, count(points) - first);
    if (plain_) {
      with_lanes(size, [&]<int Width>() {
        vectorized(
            [&] { push_on_block<Width>(points.subspan(first, size), std::span(pushes_).subspan(first)); });
      });
    } else {
      for (int a = first; a < first + size; ++a) pushes_[a] = careful_push(points[a]);
    }
  });
  return pushes_;
}

}  // namespace multroot
