#include "noise/formats.hpp"

#include <algorithm>

#include "noise/spelling.hpp"
#include "select/priors.hpp"

namespace multroot {
namespace {

using Kind = Uncertainty::Kind;

/// A format of fewer digits is not even weighed, unless padded zeros show it.
constexpr int kFewestFormatDigits = 3;
/// No one types more digits than this; a list that has them was printed.
constexpr int kMostTypedDigits = 12;
/// A double printed with up to this many digits is coarser than the double itself; a float likewise.
constexpr int kDoubleDigits = std::numeric_limits<double>::digits10;
constexpr int kFloatDigits = std::numeric_limits<float>::digits10;

Format stated_digits(int digits) {
  return {.kind = Kind::significant_digits, .given = true, .significant = digits};
}

Format doubles() {
  return {.kind = Kind::double_precision, .prior = prior::kDoubles, .relative = kUnitRoundoff};
}

Format floats(std::optional<int> place) {
  return {.kind = Kind::single_precision, .prior = prior::kFloats, .place = place, .floats = true};
}

std::optional<Format> stated_format(const WrittenPolynomial& written, const Options& options) {
  if (options.digits) return stated_digits(*options.digits);
  if (options.tolerance) {
    return Format{
        .kind = Kind::tolerance, .given = true, .relative = std::max(*options.tolerance, kExactError)};
  }
  if (!options.uncertainties.empty()) {
    Format format{.kind = Kind::per_coefficient, .given = true};
    for (const double limit : options.uncertainties) format.each.push_back(extend(DoubleDouble{limit}));
    return format;
  }
  if (options.exact || written.stated_exact) return Format{.given = true};
  if (written.stated_digits) return stated_digits(*written.stated_digits);
  if (written.stated_single) return floats(std::nullopt);
  if (!written.carried_errors.empty())
    return Format{.kind = Kind::per_coefficient, .each = written.carried_errors};
  return std::nullopt;
}

/// Of each kind of format, the coarsest that gives these words. A finer one gives them only by chance.
std::vector<Format> inferred_formats(const WrittenPolynomial& written) {
  const Spelling spelling = survey(written);
  if (!spelling.pointed) return {are_rounded_integers(written) ? doubles() : Format{.typed = true}};

  std::vector<Format> formats;
  const double stored = spelling.doubles ? kUnitRoundoff : kExactError;
  const bool is_short = spelling.longest_needed <= kMostTypedDigits;
  if (is_short && !spelling.padded) {
    formats.push_back(
        {.kind = Kind::double_precision, .prior = prior::kTyped, .typed = true, .relative = stored});
  } else if (spelling.doubles && (!is_short || spelling.longest > kDoubleDigits)) {
    formats.push_back(doubles());
  }
  const bool long_enough = spelling.place && (spelling.padded || spelling.longest >= kFewestFormatDigits);
  if ((long_enough || formats.empty()) && (spelling.longest <= kDoubleDigits || !spelling.doubles)) {
    formats.push_back({.kind = Kind::significant_digits,
                       .prior = prior::digits(spelling.longest),
                       .significant = spelling.longest,
                       .relative = stored});
  }
  const std::optional<int> place = spelling.scientific ? std::nullopt : spelling.place;
  const bool is_fixed = place && spelling.aligned && *place <= -kFewestFormatDigits;
  if (place && (long_enough || is_fixed) &&
      (spelling.fewest_to_place <= kDoubleDigits || !spelling.doubles)) {
    formats.push_back({.kind = *place < 0 ? Kind::decimals : Kind::significant_digits,
                       .prior = prior::decimals(-*place, !spelling.padded && !is_fixed),
                       .significant = *place < 0 ? 0 : spelling.longest,
                       .place = place,
                       .relative = stored});
  }
  if (spelling.longest > kFloatDigits && are_floats(written)) {
    formats.push_back(floats(place));
    if (spelling.padded) formats.back().prior *= prior::digits(spelling.longest);
  }
  if (is_short && spelling.padded) {
    // Chosen numbers may have been printed too. Their bounds still cover the rounding that the zeros claim.
    Format typed = place && formats.size() > 1 ? formats[1] : formats[0];
    typed.prior = prior::kTypedAndPadded;
    typed.typed = true;
    formats.push_back(typed);
  }
  return formats;
}

}  // namespace

std::vector<Format> possible_formats(const WrittenPolynomial& written, const Options& options) {
  if (std::optional<Format> stated = stated_format(written, options)) return {std::move(*stated)};
  return inferred_formats(written);
}

}  // namespace multroot
