#include "solve/small_roots.hpp"

#include <algorithm>

#include "poly/trace.hpp"
#include "solve/problem.hpp"

namespace multroot {
namespace {

/// What a computation in double leaves of a zero, as a part of the size that the other roots suggest.
constexpr double kRoundOff = 1e-13;
constexpr int kMostZeros = 20;
/// A number with fewer digits than this was chosen, and is no round-off.
constexpr int kFewestDigits = 4;

/// Whether the last m coefficients are round-off beside the one before them, among roots of size `radius`.
bool is_round_off(std::span<const Coefficient> list, int m, double radius) {
  double limit = log2_modulus(value_of(list[count(list) - 1 - m])) + std::log2(kRoundOff);
  return std::ranges::all_of(list.last(m), [&](const Coefficient& c) {
    limit += std::log2(radius);
    return is_zero(c) ||
           (log2_modulus(value_of(c)) < limit && std::max(c.re.digits, c.im.digits) >= kFewestDigits);
  });
}

}  // namespace

void doubt_rounded_zeros(const WrittenPolynomial& written, const Reading& reading, Result& result) {
  if (!reading.place || result.status == Status::error || result.uncertainty.kind != reading.kind) return;
  const auto is_rounded_zero = [&](const Coefficient& c) {
    return is_zero(c) && c.re.padding > 1 && c.re.last_place == *reading.place;
  };
  const std::vector<Coefficient>& list = written.coefficients;
  std::string doubt;
  if (is_rounded_zero(list.front())) {
    doubt = "the first coefficient is zero only to the decimals shown, so the degree may be higher";
  } else if (is_rounded_zero(list.back())) {
    // The m roots near zero solve about a x^m = the lost constant.
    const auto zero = std::ranges::find(result.roots, 0.0, &Root::error_bound);
    const Coefficient& last = list[count(list) - 1 - zero->multiplicity];
    const double size = log2_modulus(value_of(last));
    zero->error_bound = 2 * std::exp2((*reading.place * std::log2(10.0) - size) / zero->multiplicity);
    constexpr double kClear = 10;
    const bool crowded = std::ranges::any_of(result.roots, [&](const Root& root) {
      return &root != &*zero && std::abs(root.value) < kClear * zero->error_bound;
    });
    if (crowded)
      doubt = "the last coefficient is zero only to the decimals shown, so the small roots are in doubt";
  }
  if (doubt.empty()) return;
  result.status = Status::uncertain;
  result.message = doubt + "; print more digits, or write a true zero as 0";
}

void doubt_round_off(const WrittenPolynomial& written,
                     const std::function<Result(const WrittenPolynomial&)>& solve, Result& result) {
  if (result.status != Status::ok || result.uncertainty.given ||
      result.uncertainty.kind == Uncertainty::Kind::exact)
    return;
  std::span<const Coefficient> list = written.coefficients;
  while (is_zero(list.back())) list = list.first(list.size() - 1);
  std::vector<Root*> by_size;
  for (Root& root : result.roots) {
    if (root.value != 0.0) by_size.push_back(&root);
  }
  std::ranges::sort(by_size, {}, [](const Root* root) { return largest_part(root->value); });

  // Round-off would not give a multiple root.
  int zeros = 0;
  for (int m = 1; m < count(by_size) && m <= kMostZeros && by_size[m - 1]->multiplicity == 1; ++m) {
    if (is_round_off(list, m, modulus(by_size[(m + count(by_size)) / 2]->value))) zeros = m;
  }
  if (zeros == 0) return;
  if (zeros == 1 && list.size() == written.coefficients.size()) {
    by_size[0]->error_bound += 2 * modulus(by_size[0]->value);
    return;
  }
  WrittenPolynomial cleared = written;
  std::fill(cleared.coefficients.begin() + (count(list) - zeros), cleared.coefficients.end(), Coefficient{});
  Result other = solve(cleared);
  const int tail = count(written.coefficients) - count(list) + zeros;
  result.status = Status::uncertain;
  result.message = printed(
      "the last %d coefficients are as small as round-off; write them as 0 if they are that, "
      "or state their accuracy with --digits",
      tail);
  if (other.status == Status::error) return;
  result.alternatives.insert(
      result.alternatives.begin(),
      {std::move(other.roots), other.backward_error, printed("if the last %d coefficients are 0", tail)});
}

}  // namespace multroot
