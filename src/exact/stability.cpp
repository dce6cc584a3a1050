#include "exact/stability.hpp"

#include <algorithm>

#include "exact/gcd.hpp"
#include "exact/root_set.hpp"

namespace multroot {
namespace {

/// The polynomial whose roots are the mirror images of p's in the edge: -conj(s), or 1 / conj(z).
IntegerPolynomial reflected(IntegerPolynomial p, Variable variable) {
  for (int j = 0; j < count(p); ++j) {
    Integer& part = variable == Variable::s && j % 2 == 1 ? p[j].re : p[j].im;
    part = -part;
  }
  if (variable != Variable::s) std::ranges::reverse(p);
  return p;
}

/// Whether the disc lies inside the edge; empty if it may touch it.
std::optional<bool> is_inside(const exact::Disc& disc, Variable variable) {
  BigFloat excess = disc.centre.re;
  if (variable != Variable::s) {
    excess = BigFloat(whole_bits(exact::known_bits(disc) + 2));
    mpfr_hypot(excess, disc.centre.re, disc.centre.im, MPFR_RNDN);
    mpfr_sub_ui(excess, excess, 1, MPFR_RNDN);
  }
  if (log2_modulus(excess) <= disc.radius + 1) return std::nullopt;
  return mpfr_sgn(excess) < 0;
}

}  // namespace

std::optional<bool> is_stable(IntegerPolynomial p, Variable variable, const Options& options) {
  p = normalized(std::move(p));
  if (remove_zero_roots(p) > 0 && variable == Variable::s) return false;
  // A root shared with the reflection is on the edge, or is one of a pair on both sides of it.
  if (degree(gcd(p, reflected(p, variable))) > 0) return false;

  // No root is on the edge, so small enough discs decide.
  exact::Pace pace(options);
  std::optional<exact::RootSet> roots = exact::RootSet::of(std::move(p), pace);
  if (!roots) return std::nullopt;
  roots->want_all(std::numeric_limits<double>::digits);
  while (roots->refine(pace)) {
    bool decided = true;
    for (int i = 0; i < roots->size(); ++i) {
      const std::optional<bool> inside = is_inside(roots->disc(i), variable);
      if (inside == false) return false;
      if (inside) continue;
      roots->want(i, 2 * exact::known_bits(roots->disc(i)));
      decided = false;
    }
    if (decided) return true;
  }
  return std::nullopt;
}

}  // namespace multroot
