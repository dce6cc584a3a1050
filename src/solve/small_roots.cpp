#include "solve/small_roots.hpp"

#include <algorithm>

#include "solve/problem.hpp"
#include "support/trace.hpp"

namespace multroot {
namespace {

/// What a computation in double leaves of a zero, as a part of the size that the other roots suggest.
constexpr double kLeastRoundOff = 1e-18;
constexpr double kMostRoundOff = 1e-13;
constexpr int kMostZeros = 32;

/// Whether the last m coefficients are round-off beside the one before them, among roots of size `radius`.
bool is_round_off(std::span<const Coefficient> list, int m, double radius) {
  ExtendedComplex natural = value_of(list[count(list) - 1 - m]);
  if (is_zero(natural)) return false;
  double largest = 0;
  for (const Coefficient& c : list.last(m)) {
    natural = natural * extend(to_double_double(radius));
    if (is_zero(c)) continue;
    const ExtendedComplex value = value_of(c);
    largest = std::max(
        largest, modulus(rounded(in_units(value, natural.exponent))) / modulus(rounded(natural.mantissa)));
    if (largest > kMostRoundOff || std::max(c.re.digits, c.im.digits) < kFewestDigits) return false;
  }
  return largest > kLeastRoundOff;
}

/// How many of the last coefficients of `list`, which does not end in zero, are round-off.
int count_round_off(std::span<const Coefficient> list, const Result& result) {
  std::vector<std::pair<double, int>> sizes;
  for (const Root& root : result.roots) {
    if (root.value != 0.0)
      sizes.insert(sizes.end(), root.multiplicity, {modulus(root.value), root.multiplicity});
  }
  std::ranges::sort(sizes);
  int found = 0;
  for (int m = 1; m < count(sizes) && m <= kMostZeros; ++m) {
    if (sizes[m - 1].second > 1 && result.status == Status::ok) break;  // Round-off gives no multiple root.
    if (is_round_off(list, m, sizes[(m + count(sizes)) / 2].first)) found = m;
  }
  return found;
}

/// The answer with the last `tail` coefficients taken as 0, and its figures measured against those written.
Result with_zeros(const WrittenPolynomial& written, int tail, const SolveWritten& solve) {
  WrittenPolynomial cleared = written;
  std::ranges::fill(std::span(cleared.coefficients).last(tail), Coefficient{});
  Result result = solve(cleared);
  if (result.status == Status::error) return result;
  const ExtendedComplex lead =
      value_of(written.coefficients[count(written.coefficients) - 1 - result.degree]);
  for (const Coefficient& c : std::span(written.coefficients).last(tail)) {
    const double weighted = is_zero(c) ? 0 : std::min(1.0, std::exp2(log2_modulus(value_of(c) / lead)));
    result.backward_error = std::hypot(result.backward_error, weighted);
  }
  result.forward_error = std::max(result.forward_error, 2 * result.condition_number * result.backward_error);
  return result;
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

void doubt_round_off(const WrittenPolynomial& written, const SolveWritten& solve, Result& result) {
  if (result.uncertainty.given || result.uncertainty.kind == Uncertainty::Kind::exact) return;
  std::span<const Coefficient> list = written.coefficients;
  while (is_zero(list.back())) list = list.first(list.size() - 1);
  const int tiny = count_round_off(list, result);
  if (tiny == 0) return;
  const int tail = count(written.coefficients) - count(list) + tiny;
  if (tail == 1) {
    Root& root = *std::ranges::min_element(result.roots, {}, [](const Root& r) { return modulus(r.value); });
    root.error_bound += 2 * modulus(root.value);
    return;
  }
  Result cleared = with_zeros(written, tail, solve);
  if (cleared.status == Status::error) return;
  cleared.status = Status::uncertain;
  cleared.message = printed(
      "the last %d coefficients are as small as round-off, and were taken as 0; write them "
      "so, or keep them by stating their accuracy with --digits",
      tail);
  cleared.alternatives.push_back(
      {std::move(result.roots), result.backward_error, "if the last coefficients are meant as written"});
  result = std::move(cleared);
}

}  // namespace multroot
