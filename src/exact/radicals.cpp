#include "exact/radicals.hpp"

#include <numbers>

namespace multroot::exact {
namespace {

/// The x nearest to `rough` with x^g = y, to a relative error of 2^-bits. If x^g / y = 1 + e then x is
/// (1 + e)^(1/g) times a root, so the residual of Newton's iteration is its own proof.
BigComplex refined_radical(const BigComplex& y, int g, const Estimate& rough, double bits) {
  const double guard = std::log2(g) + 8;
  BigComplex x = to_big(rough);
  for (double known = 45;;) {
    const double aim = std::min(2 * known, bits);
    const Bits precision = whole_bits(aim + guard);
    BigComplex excess = quotient(power(x, g, precision), y, precision);
    mpfr_sub_ui(excess.re, excess.re, 1, MPFR_RNDN);
    // The step leaves under |e|^2 / g.
    known = std::min(aim, -2 * log2_modulus(excess) + std::log2(g) - 2);
    for (BigFloat* part : {&excess.re, &excess.im}) mpfr_div_si(*part, *part, -g, MPFR_RNDN);
    x = sum(x, product(x, excess, precision), precision);
    if (known >= bits) return x;
  }
}

BigComplex first_radical(const BigComplex& y, int g, double branch, double bits) {
  const Estimate rough = estimate(y);
  const int whole = rough.exponent / g;
  const double fraction = (std::log2(modulus(rough.mantissa)) + (rough.exponent - whole * g)) / g;
  const double argument = branch + std::remainder(std::arg(rough.mantissa) - branch, 2 * std::numbers::pi);
  return refined_radical(y, g, extend(std::polar(std::exp2(fraction), argument / g), whole), bits);
}

BigComplex root_of_unity(int g, double bits) {
  if (g == 2) return to_big(Estimate{-1});
  return refined_radical(to_big(Estimate{1}), g, extend(std::polar(1.0, 2 * std::numbers::pi / g)), bits);
}

}  // namespace

std::vector<Disc> radicals(const Disc& y, int g, double branch) {
  // Up to g products with the root of unity must lose less than the disc's own width.
  const double bits = std::max(0.0, known_bits(y)) + std::log2(g) + 6;
  const BigComplex turn = root_of_unity(g, bits);
  BigComplex x = first_radical(y.centre, g, branch, bits);
  // A disc that nearly holds zero says little of the arguments.
  const Log2 radius = known_bits(y) > 2 ? log2_modulus(x) - known_bits(y) : kInfinity;
  std::vector<Disc> discs;
  discs.reserve(g);
  // For a real y, the argument of x is pi * angle / g.
  for (int angle = y.real && mpfr_sgn(y.centre.re) < 0 ? 1 : 0; count(discs) < g; angle += 2) {
    if (!discs.empty()) x = product(x, turn, whole_bits(bits));
    Disc& disc = discs.emplace_back(Disc{x, radius, y.real && angle % g == 0});
    if (disc.real) mpfr_set_zero(disc.centre.im, 1);
    if (y.real && 2 * angle == g) mpfr_set_zero(disc.centre.re, 1);
    if (y.real && !disc.real) discs.push_back(mirrored(disc));
  }
  return discs;
}

}  // namespace multroot::exact
