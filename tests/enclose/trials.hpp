// Perturbed polynomials, their roots in 320 bits, and the check that discs hold those roots.
#pragma once

#include <gmpxx.h>

#include <span>
#include <vector>

#include "aberth/aberth.hpp"
#include "support/known.hpp"

namespace multroot::trials {

inline constexpr int kBits = 320;

struct Long {
  mpf_class re{0, kBits};
  mpf_class im{0, kBits};
};

inline mpf_class to_long(DoubleDouble x, int exponent) {
  mpf_class sum(x.hi, kBits);
  sum += x.lo;
  if (exponent >= 0) return {sum << exponent, kBits};
  return {sum >> -exponent, kBits};
}
inline Long to_long(const ExtendedComplex& z) {
  return {to_long(z.mantissa.re, z.exponent), to_long(z.mantissa.im, z.exponent)};
}
inline Long to_long(Complex z) { return to_long(ExtendedComplex{to_double_double(z)}); }

inline Long operator+(const Long& a, const Long& b) { return {a.re + b.re, a.im + b.im}; }
inline Long operator-(const Long& a, const Long& b) { return {a.re - b.re, a.im - b.im}; }
inline Long operator*(const Long& a, const Long& b) {
  return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}
inline mpf_class norm(const Long& a) { return a.re * a.re + a.im * a.im; }
inline Long operator/(const Long& a, const Long& b) {
  const Long product = a * Long{b.re, -b.im};
  const mpf_class size = norm(b);
  return {product.re / size, product.im / size};
}

/// Aberth's iteration only gives the start: Weierstrass's then runs until every step is under 10^-24 of its
/// root. Zeros at the front of the list are dropped.
inline std::vector<Long> long_roots(std::span<const ExtendedComplex> list) {
  std::vector<Long> zeros;
  while (is_zero(list.front())) list = list.subspan(1);
  for (; is_zero(list.back()); list = list.first(list.size() - 1)) zeros.emplace_back();
  if (list.size() == 1) return zeros;
  const ScaledPolynomial p = make_scaled(list);
  std::vector<Long> roots;
  for (const ComplexDoubleDouble& z : find_simple_roots(p, {}).roots) {
    const Long nudge = to_long(Complex(patternless(count(roots)), patternless(count(roots) + 1000)) * 1e-30);
    const Long start = to_long(extend(z, p.x_exponent));
    roots.push_back(start + start * nudge);
  }
  std::vector<Long> a;
  for (const ExtendedComplex& c : list) a.push_back(to_long(c));
  bool moving = true;
  for (int sweep = 0; sweep < 1000 && moving; ++sweep) {
    moving = false;
    for (Long& z : roots) {
      Long value;
      Long slope = a[0];
      for (const Long& c : a) value = value * z + c;
      for (const Long& other : roots) slope = &other == &z ? slope : slope * (z - other);
      const Long step = value / slope;
      z = z - step;
      moving = moving || norm(step) > 1e-48 * norm(z);
    }
  }
  EXPECT_FALSE(moving) << "the reference roots did not converge";
  roots.insert(roots.end(), zeros.begin(), zeros.end());
  return roots;
}

/// Whether the roots can be dealt out to the finite discs, each shrunk by `scale`, by augmenting paths.
inline bool are_held(const std::vector<Long>& roots, const std::vector<Root>& discs, double scale = 1) {
  std::vector<std::vector<int>> inside(discs.size());
  for (int d = 0; d < count(discs); ++d) {
    if (discs[d].enclosure == kInfinity) continue;
    const mpf_class radius(scale * discs[d].enclosure, kBits);
    const Long centre = to_long(discs[d].value);
    for (int r = 0; r < count(roots); ++r) {
      if (norm(roots[r] - centre) <= radius * radius) inside[d].push_back(r);
    }
  }
  std::vector<int> owner(roots.size(), -1);
  std::vector<bool> seen;
  const auto take_one = [&](const auto& self, int d) -> bool {
    for (const int r : inside[d]) {
      if (seen[r]) continue;
      seen[r] = true;
      if (owner[r] >= 0 && !self(self, owner[r])) continue;
      owner[r] = d;
      return true;
    }
    return false;
  };
  for (int d = 0; d < count(discs); ++d) {
    for (int i = 0; i < discs[d].multiplicity && discs[d].enclosure < kInfinity; ++i) {
      seen.assign(roots.size(), false);
      if (!take_one(take_one, d)) return false;
    }
  }
  return true;
}

/// A list of coefficients, highest power first, with a limit on the error of each.
struct Box {
  std::vector<ExtendedComplex> centre;
  std::vector<ExtendedReal> limits;
  /// If not empty, these limit the imaginary parts, and `limits` the real parts and not the moduli.
  std::vector<ExtendedReal> imaginary_limits{};
};

/// A point of the box: inside it, at a random corner, or at the corner that changes the value at `target`
/// most.
inline std::vector<ExtendedComplex> perturbed(const Box& box, Complex target, known::Random& random) {
  enum Kind { inside, corner, worst };
  const int kind = random.integer(inside, worst);
  const double phase = random.uniform(0, 2 * std::numbers::pi);
  std::vector<ExtendedComplex> list;
  for (int j = 0; j < count(box.centre); ++j) {
    const double angle =
        kind == worst ? phase + j * std::arg(target) : random.uniform(0, 2 * std::numbers::pi);
    // Just short of 1, so that rounding cannot leave the box.
    const double part = kind == inside ? random.uniform(0, 1) : 1 - 0x1p-50;
    const bool round = box.imaginary_limits.empty();
    const auto times = [&](const ExtendedReal& limit, double x) {
      return limit * extend(DoubleDouble{part * (round ? x : std::copysign(1, x))});
    };
    list.push_back(box.centre[j] +
                   make_complex(times(box.limits[j], std::cos(angle)),
                                times(round ? box.limits[j] : box.imaginary_limits[j], std::sin(angle))));
  }
  return list;
}

}  // namespace multroot::trials
