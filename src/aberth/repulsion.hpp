// The term by which Aberth's iteration differs from Newton's.
#pragma once

#include <span>
#include <vector>

#include "number/scalar.hpp"

namespace multroot {

struct Push {
  Complex sum;           ///< the sum of 1 / (z_i - z_j) over the other points
  double closeness = 0;  ///< at least 1 / the distance to the nearest of them
};

class Repulsion {
 public:
  /// `plain` promises that squared distances fit in a double.
  Repulsion(int size, bool plain, int threads);

  void place(int i, Complex z) {
    re_[i] = z.real();
    im_[i] = z.imag();
  }

  /// The push on each of the listed points; valid until the next call.
  std::span<const Push> on(std::span<const int> points);

 private:
  template <int Width>
  void push_on_block(std::span<const int> points, std::span<Push> pushes) const;
  [[nodiscard]] Push careful_push(int i) const;

  std::vector<double> re_;
  std::vector<double> im_;
  std::vector<Push> pushes_;
  bool plain_;
  int threads_;
};

}  // namespace multroot
