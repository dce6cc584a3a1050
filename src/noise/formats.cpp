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

constexpr int kNumpyDecimals = 8;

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

/// The error of holding the numbers, before any print.
double error_of_storage(const Spelling& spelling) { return spelling.doubles ? kUnitRoundoff : kExactError; }

bool may_be_rounded(const Spelling& spelling) {
  return spelling.place && (spelling.padded || spelling.longest >= kFewestFormatDigits);
}

/// Whether a print of so many digits loses more than the storage did.
bool is_coarser_than_storage(const Spelling& spelling, int digits) {
  return digits <= kDoubleDigits || !spelling.doubles;
}

Format significant_digits(const Spelling& spelling) {
  return {.kind = Kind::significant_digits,
          .prior = prior::digits(spelling.longest),
          .significant = spelling.longest,
          .relative = error_of_storage(spelling)};
}

/// The format that ends every number at the spelling's last place, if that could have printed them.
std::optional<Format> fixed_place(const Spelling& spelling) {
  if (!spelling.place || spelling.scientific) return std::nullopt;
  const int place = *spelling.place;
  const bool aligned = spelling.aligned && place <= -kFewestFormatDigits;
  if (!(aligned || may_be_rounded(spelling)) || !is_coarser_than_storage(spelling, spelling.fewest_to_place))
    return std::nullopt;
  return Format{.kind = place < 0 ? Kind::decimals : Kind::significant_digits,
                .prior = prior::decimals(-place, !spelling.padded && !aligned),
                .significant = place < 0 ? 0 : spelling.longest,
                .place = place,
                .relative = error_of_storage(spelling)};
}

/// Of each kind of format, the coarsest that gives these words. A finer one gives them only by chance.
std::vector<Format> inferred_formats(const WrittenPolynomial& written) {
  const Spelling spelling = survey(written);
  if (!spelling.pointed) return {are_rounded_integers(written) ? doubles() : Format{.typed = true}};

  std::vector<Format> formats;
  const bool is_short = spelling.longest_needed <= kMostTypedDigits;
  if (is_short && !spelling.padded) {
    formats.push_back({.kind = Kind::double_precision,
                       .prior = prior::kTyped,
                       .typed = true,
                       .relative = error_of_storage(spelling)});
  } else if (spelling.doubles && (!is_short || spelling.longest > kDoubleDigits)) {
    formats.push_back(doubles());
  }
  if ((may_be_rounded(spelling) || formats.empty()) && is_coarser_than_storage(spelling, spelling.longest)) {
    formats.push_back(significant_digits(spelling));
  }
  if (std::optional<Format> fixed = fixed_place(spelling)) formats.push_back(std::move(*fixed));
  const std::optional<int> place = spelling.scientific ? std::nullopt : spelling.place;
  if (spelling.longest > kFloatDigits && are_floats(written)) {
    // A float's shortest spelling is cut only by a format that pads, or by numpy's limit on decimals.
    formats.push_back(floats(spelling.padded || place <= -kNumpyDecimals ? place : std::nullopt));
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
