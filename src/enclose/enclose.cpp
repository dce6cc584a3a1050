// Picks among the proofs of attempts.hpp, cheapest first. comparison.hpp states the argument that they share.
#include "enclose/enclose.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "enclose/attempts.hpp"
#include "enclose/comparison.hpp"
#include "enclose/fences.hpp"
#include "enclose/root_bound.hpp"

namespace multroot {
namespace {

using enclosing::Attempt;
using enclosing::Uncertain;

/// The expansion's bound on rounding can be 2^degree times too large, and double-double has about 40 bits to
/// spare over a double's uncertainty. Past this many distinct roots the rings are tried before it.
constexpr int kFewRoots = 40;
/// The rings also go first for simple roots of coefficients this accurate, where they are cheaper and as
/// sharp.
constexpr double kFineLimit = 1e-12;
/// Past this many roots the expansion is of no use at all.
constexpr int kMostExpandedRoots = 1000;
/// No further proof is tried for radii within this factor of the ideal ones.
constexpr double kNearIdeal = 3;

class Prover {
 public:
  Prover(const Uncertain& q, const Guess& fit, int threads) : q_(q), fit_(fit), threads_(threads) {}

  std::vector<double> prove(const SimpleRoots* simple) {
    const int k = count(fit_.roots);
    const bool fine_and_simple = k > 0 && k == q_.p.degree && std::ranges::max(q_.limits) < kFineLimit;
    const bool done = k <= kFewRoots && !fine_and_simple
                          ? try_expansion() || try_rings()
                          : try_rings() || (k <= kMostExpandedRoots && try_expansion());
    if (!done && q_.p.degree > 0 && !try_own_roots(simple))
      settles(by_shaken_roots(q_, fit_, ideal(), threads_));
    return std::move(best_);
  }

 private:
  bool try_expansion() { return settles(by_expansion(q_, fit_)); }

  bool try_rings() {
    const bool all_simple = count(fit_.roots) == q_.p.degree;
    return settles(by_rings(q_, fit_, all_simple ? std::span<const double>() : ideal(), threads_));
  }

  bool try_own_roots(const SimpleRoots* simple) {
    if (simple == nullptr || count(simple->roots) != q_.p.degree) return false;
    return settles(by_own_roots(q_, fit_, ideal(), simple->roots, threads_));
  }

  std::span<const double> ideal() {
    if (ideal_.empty()) ideal_ = ideal_radii(q_, fit_);
    return ideal_;
  }

  /// Keeps the attempt if it is the best so far, and tells whether to stop.
  bool settles(Attempt attempt) {
    if (attempt.radii.empty()) return false;
    if (best_.empty() || width(attempt.radii) < width(best_)) best_ = std::move(attempt.radii);
    return attempt.sharp || enclosing::is_out_of_time(q_.p.degree) || is_near_ideal();
  }

  static double width(const std::vector<double>& radii) {
    double sum = 0;
    for (const double radius : radii) sum += std::log2(std::min(radius, std::numeric_limits<double>::max()));
    return sum;
  }

  /// A disc that would reach the origin even ideally says little of its root, and is worth no more work.
  bool is_near_ideal() {
    for (int i = 0; i < count(best_); ++i) {
      const double size = i < count(fit_.roots) ? modulus(rounded(fit_.roots[i])) : kInfinity;
      const double least = ideal()[i];
      const double printing = size < kInfinity ? kUnitRoundoff * size : 0;
      if (least < size && best_[i] > kNearIdeal * (least + printing)) return false;
    }
    return true;
  }

  const Uncertain& q_;
  const Guess& fit_;
  int threads_;
  std::vector<double> ideal_;
  std::vector<double> best_;
};

/// Lets roots give up their fences for the disc of `bound_roots`, as long as the finite discs together ask
/// for no more roots than it holds: whichever of them the fenced roots use, enough are left. The last of
/// `radii` is the zero root's.
void limit_by_root_bound(const Uncertain& q, const Guess& fit, std::vector<double>& radii) {
  const int k = count(fit.roots);
  const auto size = [&](int i) { return i < k ? modulus(rounded(fit.roots[i])) : 0; };
  const auto multiplicity = [&](int i) { return i < k ? fit.multiplicities[i] : q.zeros; };
  bool wide = radii[k] == kInfinity;
  for (int i = 0; i < k; ++i) wide = wide || radii[i] > size(i);
  if (!wide) return;

  const enclosing::RootBound bound = bound_roots(q);
  std::vector<int> order(k + 1);
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](int i) { return std::pair(radii[i] == kInfinity, size(i)); });
  int left = bound.roots;
  for (int i = 0; i <= k; ++i) left -= radii[i] < kInfinity ? multiplicity(i) : 0;
  for (const int i : order) {
    if (radii[i] == kInfinity) left -= multiplicity(i);
    if (left < 0) return;
    radii[i] = std::min(radii[i], size(i) + bound.radius);
  }
}

/// Rounded up, also where the result is subnormal.
double in_users_variable(const ScaledPolynomial& p, double radius) {
  return shifted(radius * (1 + enclosing::kMargin), p.x_exponent) +
         4 * std::numeric_limits<double>::denorm_min();
}

void equalize_conjugates(std::span<const Complex> printed, std::vector<double>& radii) {
  const std::vector<int> order = enclosing::conjugates_together(printed);
  for (int at = 1; at < count(order); ++at) {
    const int a = order[at - 1];
    const int b = order[at];
    if (printed[a] == std::conj(printed[b])) radii[a] = radii[b] = std::max(radii[a], radii[b]);
  }
}

}  // namespace

Enclosures enclose(const ScaledPolynomial& p, const Guess& fit, std::span<const Complex> printed,
                   const EndZeros& ends, const SimpleRoots* simple, int threads) {
  const int k = count(fit.roots);
  const Uncertain q = enclosing::make_uncertain(p, ends);
  const bool usable =
      std::reduce(fit.multiplicities.begin(), fit.multiplicities.end()) == p.degree &&
      std::ranges::all_of(fit.roots, [](const ComplexDoubleDouble& z) { return is_finite(rounded(z)); }) &&
      std::ranges::all_of(printed, [](Complex z) { return is_finite(z); });
  if (!usable) return {std::vector(k, kInfinity), q.trailing.empty() ? 0 : kInfinity};

  std::vector<double> radii = Prover(q, fit, threads).prove(simple);
  if (radii.empty()) radii.assign(q.trailing.empty() ? k : k + 1, kInfinity);
  radii.resize(k + 1);  // A true zero has the radius 0.
  limit_by_root_bound(q, fit, radii);
  const double at_zero = q.trailing.empty() ? 0 : in_users_variable(p, radii[k]);
  radii.pop_back();
  for (int i = 0; i < k; ++i) {
    const Complex centre = shifted(printed[i], -p.x_exponent);
    // A decimal that reads back as the double is within half an ulp of it in each part.
    const double printing = kUnitRoundoff * modulus(centre);
    const double moved = enclosing::distance(to_double_double(centre), fit.roots[i]);
    radii[i] = is_finite(centre) ? in_users_variable(p, radii[i] + moved + printing) : kInfinity;
  }
  if (p.real) equalize_conjugates(printed, radii);
  return {std::move(radii), at_zero};
}

}  // namespace multroot
