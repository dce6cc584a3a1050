#include "exact/exact_roots.hpp"

#include <numeric>

#include "exact/root_set.hpp"

namespace multroot::exact {
namespace {

/// With this many bits, a part misses the nearest double about once in a million, and then by a hair.
constexpr double kLeastBits = 74;
/// Bits beyond the last digit printed, so that its rounding is nearly all of the error.
constexpr double kGuardBits = 10;
/// Few parts are this many bits smaller than their root, so few roots need a second pass.
constexpr double kSmallPartBits = 6;
/// Doubles do not tell roots apart that share this many bits.
constexpr double kDoubleBits = 50;
/// The digits printed of the distance between such roots.
constexpr int kTellingDigits = 4;

double bits_for(int digits) { return std::max(kLeastBits, digits * kLog2Of10 + kGuardBits); }

bool is_dust(const BigFloat& part, const Disc& disc) { return log2_modulus(part) <= disc.radius + 1; }

/// For each root, the distance to the nearest other if they share `bits` bits, and else infinity.
std::vector<Log2> close_distances(const RootSet& set, double bits) {
  std::vector<Estimate> rough(set.size());
  for (int i = 0; i < set.size(); ++i) rough[i] = estimate(set.disc(i).centre);
  std::vector<int> order(set.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order,
                    [&](int i, int j) { return mpfr_cmp(set.disc(i).centre.re, set.disc(j).centre.re) < 0; });

  const double near = std::exp2(2 - bits);  // in units of a root's exponent, with room for rounding
  std::vector<Log2> distances(set.size(), kInfinity);
  for (auto i = order.begin(); i != order.end(); ++i) {
    for (auto j = std::next(i); j != order.end(); ++j) {
      const Complex gap = in_units(rough[*j], rough[*i].exponent) - rough[*i].mantissa;
      if (gap.real() > near) break;
      if (std::abs(gap.imag()) > near) continue;
      const Log2 distance = log2_modulus(estimate_difference(set.disc(*i).centre, set.disc(*j).centre));
      if (distance > log2_modulus(rough[*i]) - bits) continue;
      for (const int k : {*i, *j}) distances[k] = std::min(distances[k], distance);
    }
  }
  return distances;
}

int digits_for(const Disc& disc, Log2 neighbour, int asked) {
  if (neighbour == kInfinity) return asked;
  // A distance under the radius may be much less still, so guess at twice the bits.
  const double shared =
      neighbour > disc.radius ? log2_modulus(disc.centre) - neighbour : 2 * known_bits(disc);
  return std::max(asked, static_cast<int>(std::ceil(shared / kLog2Of10)) + kTellingDigits);
}

/// The bits of the root that give `digits` digits of each part.
double bits_needed(const Disc& disc, int digits) {
  const Log2 size = log2_modulus(disc.centre);
  double bits = bits_for(digits);
  for (const BigFloat* part : {&disc.centre.re, &disc.centre.im}) {
    if (!is_dust(*part, disc)) bits = std::max(bits, bits_for(digits) + size - log2_modulus(*part));
  }
  if (!disc.real && is_dust(disc.centre.im, disc)) bits = std::max(bits, 2 * known_bits(disc));
  return bits;
}

/// Sets `digits`, and asks for more of each root that does not have them yet. Returns whether any did not.
bool ask_for_more(RootSet& set, int asked, std::vector<int>& digits) {
  const double shown = asked > 0 ? std::min(kDoubleBits, (asked - 1) * kLog2Of10) : kDoubleBits;
  const std::vector<Log2> distances = close_distances(set, shown);
  bool more = false;
  for (int i = 0; i < set.size(); ++i) {
    digits[i] = digits_for(set.disc(i), distances[i], asked);
    const double bits = bits_needed(set.disc(i), digits[i]);
    if (known_bits(set.disc(i)) >= bits) continue;
    set.want(i, bits + 1);
    more = true;
  }
  return more;
}

Disc without_dust(Disc disc) {
  for (BigFloat* part : {&disc.centre.re, &disc.centre.im}) {
    if (is_zero(*part) || !is_dust(*part, disc) || known_bits(disc) < kDoubleBits) continue;
    disc.radius = log2_sum(disc.radius, log2_modulus(*part));
    mpfr_set_zero(*part, 1);
  }
  return disc;
}

}  // namespace

std::optional<ExactRoots> exact_roots(IntegerPolynomial p, const Options& options) {
  Pace pace(options);
  std::optional<RootSet> set = RootSet::of(std::move(p), pace);
  if (!set) return std::nullopt;
  const int asked = options.precision.value_or(0);
  std::vector<int> digits(set->size(), asked);
  set->want_all(bits_for(asked) + kSmallPartBits);
  ExactRoots found;
  do {
    found.finished = set->refine(pace);
  } while (found.finished && ask_for_more(*set, asked, digits));

  found.roots.reserve(set->size());
  for (int i = 0; i < set->size(); ++i) {
    found.roots.push_back({without_dust(set->disc(i)), set->multiplicity(i), digits[i]});
  }
  return found;
}

}  // namespace multroot::exact
