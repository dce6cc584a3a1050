#include "solve/other_readings.hpp"

#include <algorithm>
#include <utility>

#include "support/trace.hpp"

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

/// The same, less what symmetry gives away: rounding keeps that, and then one chance sum of zero makes a
/// double or triple root at 1 or -1.
int telling_saving(const Result& exact) {
  int saved = saving(exact);
  for (const Root& root : exact.roots) {
    if (root.value == 1.0 || root.value == -1.0) saved -= std::min(2, root.multiplicity - 1);
  }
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
  if (telling_saving(exact) > 0 && (2 * saving(exact) > saving(rounded) || rounded.status != Status::ok))
    return true;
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
  // The simple roots may be there already, as a rival under the first reading.
  if (saving(other) == 0) {
    std::erase_if(result.alternatives,
                  [&](const Alternative& known) { return known.roots.size() == other.roots.size(); });
  }
  result.alternatives.push_back({std::move(other.roots), other.backward_error, std::move(note)});
}

std::string rounding_flag(const Result& rounded) {
  const Uncertainty& assumed = rounded.uncertainty;
  return assumed.kind == Uncertainty::Kind::significant_digits
             ? printed("--digits %d", assumed.digits)
             : printed("--tolerance %.0e", 1.5 * assumed.relative);
}

std::string rounding_note(const Result& rounded) {
  return "if the coefficients were rounded: " + rounding_flag(rounded);
}

/// `rounded` rests on a rounding that the writer may not have meant.
Result against_exact(const WrittenPolynomial& written, Result rounded, const SolveAs& solve_as) {
  if (rounded.status == Status::ok && saving(rounded) == 0) return rounded;
  Result exact = solve_as({});
  const bool same = rounded.status == Status::ok && exact.roots.size() == rounded.roots.size();
  if (same || !looks_designed(exact, rounded, most_places(written))) {
    add_alternative(rounded, std::move(exact), "if the coefficients are exact as typed: --exact");
    return rounded;
  }
  if (rounded.status == Status::ok) add_alternative(exact, rounded, rounding_note(rounded));
  return exact;
}

/// `result` took the numbers at their word, and `coarser` is a rounding that they could yet be.
Result against_rounding(const WrittenPolynomial& written, Result result, const Reading& coarser,
                        const SolveAs& solve_as) {
  const Result rounded = solve_as(coarser);
  if (rounded.status != Status::ok || saving(rounded) <= saving(result)) return result;
  const bool integers = coarser.digits == 0;
  // At so few digits the judge's margin can be more than any rounding explains.
  if (!integers && rounded.backward_error > rounded.uncertainty.relative * std::sqrt(result.degree))
    return result;

  const bool telling =
      saving(rounded) - saving(result) >= kTellingSaving && (integers || coarser.digits >= kTellingDigits);
  if (telling && result.status == Status::ok && !looks_designed(result, rounded, most_places(written))) {
    result.status = Status::uncertain;
    result.message = integers
                         ? "these long integers look like rounded doubles, and as such have multiple roots"
                         : "if these numbers were rounded, they have multiple roots";
    result.message += "; say which they are with --exact or " + rounding_flag(rounded);
  }
  add_alternative(result, rounded, rounding_note(rounded));
  return result;
}

}  // namespace

Result weigh_readings(const WrittenPolynomial& written, const Reading& reading, const SolveAs& solve_as) {
  Result result = solve_as(reading);
  if (result.status == Status::error) return result;
  if (is_guessed_rounding(reading)) return against_exact(written, std::move(result), solve_as);
  const std::optional<Reading> coarser =
      result.degree <= kLargestRemarkDegree ? coarser_reading(written, reading) : std::nullopt;
  if (!coarser) return result;
  return against_rounding(written, std::move(result), *coarser, solve_as);
}

}  // namespace multroot
