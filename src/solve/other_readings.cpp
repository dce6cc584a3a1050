#include "solve/other_readings.hpp"

#include <algorithm>
#include <utility>

#include "poly/trace.hpp"

namespace multroot {
namespace {

/// A second solve that only adds a remark is not worth its time above this degree.
constexpr int kLargestRemarkDegree = 200;
/// A rounding that the spelling does not show is likely if it saves at least this many roots.
constexpr int kTellingSaving = 3;
/// With fewer digits than this, multiple roots fit almost any list.
constexpr int kTellingDigits = 3;

/// How many roots fewer than its degree a result has, the root at zero aside.
int saving(const Result& result) {
  int saved = 0;
  for (const Root& root : result.roots) saved += root.error_bound > 0 ? root.multiplicity - 1 : 0;
  return saved;
}

/// Whether a root is a decimal of at most `places` places, beyond any chance.
bool is_short_decimal(const Root& root, int places) {
  constexpr double kChance = 1e-4;
  const double scale = std::pow(10.0, places);
  const double slack = (root.error_bound + 2 * kUnitRoundoff * std::abs(root.value)) * scale;
  const Complex scaled = root.value * scale;
  return slack < kChance &&
         std::abs(scaled - Complex(std::round(scaled.real()), std::round(scaled.imag()))) <= slack;
}

int most_places(const WrittenPolynomial& written) {
  int places = 0;
  for (const Coefficient& c : written.coefficients)
    places = std::max({places, -c.re.last_place, -c.im.last_place});
  return places;
}

/// Whether the digits as typed have a pattern that rounding would have destroyed: most of the multiplicity is
/// there exactly, or the roots that the rounded reading merges or blurs are themselves short decimals.
bool looks_designed(const Result& exact, const Result& rounded, int places) {
  if (exact.status != Status::ok) return false;
  if (saving(exact) > 0 && (2 * saving(exact) > saving(rounded) || rounded.status != Status::ok)) return true;
  // Places add up in a product. Without this, a rounded square would often pass: its discriminant is a small
  // number of units, and easily a square itself.
  const auto is_half_as_long = [&](const Root& root) { return is_short_decimal(root, places / 2); };
  return std::ranges::any_of(exact.roots, is_half_as_long) &&
         std::ranges::all_of(exact.roots, [&](const Root& root) {
           const auto distance = [&](const Root& other) { return std::abs(other.value - root.value); };
           const bool agreed =
               rounded.status == Status::ok &&
               std::ranges::min(rounded.roots, {}, distance).multiplicity == root.multiplicity;
           return agreed || is_short_decimal(root, places);
         });
}

void add_alternative(Result& result, Result other, std::string note) {
  if (other.status == Status::error || other.roots.size() == result.roots.size()) return;
  result.alternatives.push_back({std::move(other.roots), other.backward_error, std::move(note)});
}

std::string rounding_note(const Result& rounded) {
  const Uncertainty& assumed = rounded.uncertainty;
  if (assumed.kind == Uncertainty::Kind::significant_digits) {
    return printed("if the coefficients were rounded: --digits %d", assumed.digits);
  }
  return printed("if the coefficients were rounded: --tolerance %.0e", 1.5 * assumed.relative);
}

}  // namespace

Result weigh_readings(const WrittenPolynomial& written, const Reading& reading, const SolveAs& solve_as) {
  Result result = solve_as(reading);
  if (result.status == Status::error) return result;

  if (is_guessed_rounding(reading)) {
    if (result.status == Status::ok && saving(result) == 0) return result;
    Result exact = solve_as({});
    const bool same = result.status == Status::ok && exact.roots.size() == result.roots.size();
    if (same || !looks_designed(exact, result, most_places(written))) {
      add_alternative(result, std::move(exact), "if the coefficients are exact as typed: --exact");
      return result;
    }
    if (result.status == Status::ok) add_alternative(exact, result, rounding_note(result));
    return exact;
  }

  const std::optional<Reading> coarser =
      result.degree <= kLargestRemarkDegree ? coarser_reading(written, reading) : std::nullopt;
  if (!coarser) return result;
  const Result rounded = solve_as(*coarser);
  if (rounded.status != Status::ok || saving(rounded) <= saving(result)) return result;
  if (saving(rounded) - saving(result) >= kTellingSaving && result.status == Status::ok &&
      (is_exact(reading) || coarser->digits >= kTellingDigits) &&
      !looks_designed(result, rounded, most_places(written))) {
    result.status = Status::uncertain;
    result.message = is_exact(reading) ? "these long integers look like rounded doubles, and as such have "
                                         "multiple roots; say which they are with --exact or --tolerance"
                                       : printed(
                                             "if these numbers were rounded, they have multiple roots; say "
                                             "which they are with --exact or --digits %d",
                                             rounded.uncertainty.digits);
  }
  add_alternative(result, rounded, rounding_note(rounded));
  return result;
}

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
    const double size = log2_modulus(make_complex(last.re.value, last.im.value));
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

}  // namespace multroot
