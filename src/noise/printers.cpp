#include "noise/printers.hpp"

#include <algorithm>
#include <numbers>

#include "noise/spelling.hpp"
#include "select/priors.hpp"

namespace multroot {
namespace {

/// A coefficient far under the polygon is what cancellation left, and its digits are not all good: its cell
/// is at least this part of a usual one.
constexpr double kCancelled = 1e-2;
/// A cell is capped at this many times the polygon, where the coefficient says nothing any more.
constexpr double kWidestCell = 1e6;
/// A typed number with fewer digits, such as 1e-15, was meant: round-off is seldom so short.
constexpr int kFewestRoundOffDigits = 3;
/// A grid exponent so low that 2^grid is 0, so that no number gains by lying on a binary grid.
constexpr int kNoGrid = std::numeric_limits<int>::min() / 2;
/// A leading 1 is rounded only from below, where its digits are ten times finer.
constexpr double kBelowOne = 0.1;

/// The width of the values that `format` prints as x, in units of 2^unit.
double cell_of(const Numeral& x, const Format& format, int unit) {
  if (x.notation == Numeral::Notation::fraction && !format.given) return 0;
  double cell = format.place ? power_of_ten(*format.place, unit) : 0;
  if (is_zero(x.value)) return cell;
  if (format.significant > 0) cell = std::max(cell, power_of_ten(decade(x) + 1 - format.significant, unit));
  if (format.floats) cell = std::max(cell, shifted(0x1p-23, x.value.exponent - unit));
  return cell;
}

/// The usual cell of a format with a fixed number of digits or bits, as a part of the number.
double usual_cell(const Format& format) {
  if (format.floats) return 0x1.8p-24;
  return format.significant > 0 ? 2 * power_of_ten(-format.significant, 0) : 0;
}

/// A number that was chosen stands for all that would have been rounded to it. It ends at its own last digit,
/// with a chance that falls with its length, or it lies on the grid of whole numbers or of 2^grid.
double roundness_of(const Numeral& x, int unit, int grid) {
  if (is_zero(x.value)) return 0;
  constexpr int kFractionDigits = 8;
  const bool fraction = x.notation == Numeral::Notation::fraction;
  const int digits = fraction ? kFractionDigits : needed_digits(x);
  const int place = decade(x) + 1 - (fraction ? 1 : digits);
  const double decimal = std::exp2(place * kBitsPerDigit - unit + digits * std::log2(prior::kLastDigit));
  return std::max(decimal,
                  shifted(prior::kOnGrid, (place >= 0 && !fraction ? std::max(0, grid) : grid) - unit));
}

double roundness_of(const Coefficient& c, const ScaledPolynomial& p, int j, int unit, int grid) {
  if (p.real) return roundness_of(c.re, unit, grid);
  const auto of_part = [&](const Numeral& x) {
    return is_zero(x.value) ? prior::kLastDigit * p.polygon[j] : roundness_of(x, unit, grid);
  };
  return std::sqrt(of_part(c.re) * of_part(c.im));
}

bool may_be_round_off(const Coefficient& c, const Format& format) {
  return !format.given && format.kind != Uncertainty::Kind::exact && format.each.empty() &&
         (!format.typed || format.place || std::max(c.re.digits, c.im.digits) >= kFewestRoundOffDigits);
}

/// A hard limit on a word at an end of the list that is taken as zero.
ExtendedReal limit_of_zero(const WrittenPolynomial& written, int index, const Format& format) {
  const Coefficient& c = written.coefficients[index];
  ExtendedReal limit{};
  if (!format.each.empty()) limit = format.each[index];
  // Under fixed decimals a true zero is often printed bare, and only a rounded number keeps a sign.
  if (format.place && (c.re.padding > 1 || c.re.negative || !is_zero(c))) {
    const int unit = static_cast<int>(*format.place * kBitsPerDigit);
    limit = extend(DoubleDouble{power_of_ten(*format.place, unit) / 2}, unit);
  }
  const ExtendedComplex value = value_of(c);
  return limit + extend(DoubleDouble{kRoundOffMargin * modulus(rounded(value.mantissa))}, value.exponent);
}

/// No cell of coefficient j is narrower than this, in its unit.
double least_cell(const Format& format, const ScaledPolynomial& p, int j) {
  const double usual = usual_cell(format);
  return std::max(2 * format.relative, is_vanishing(p, j) ? usual : kCancelled * usual) * p.polygon[j];
}

/// The probability of word j if it is round-off, whose logarithm is evenly spread. The word has the cell that
/// it has in the whole list, so that the two readings can be compared.
double log_round_off(const Extent& extent, int j, const Format& format) {
  const Coefficient& c = extent[j];
  const ScaledPolynomial& p = extent.whole;
  const int unit = users_unit(p, j);
  const double cell = format.typed ? power_of_ten(c.re.last_place, unit)
                                   : std::max(cell_of(c.re, format, unit), cell_of(c.im, format, unit));
  const double relative = std::max(cell, least_cell(format, p, j)) / modulus(rounded(p.coefficients[j]));
  return real_parts(p) * std::log(std::min(1.0, relative)) -
         std::log(2 * std::numbers::ln10 * prior::kRoundOffDecades);
}

/// The odds that two or more trailing zeros hide small roots: kRoundedAway * prod min(1, limit_t / e_t),
/// where e_t = |a_n| (r / 3)^(t+1) is the coefficient expected of roots a third of p's smallest, r.
double odds_of_small_roots(const ScaledPolynomial& p, const std::vector<ExtendedReal>& limits) {
  if (count(limits) < 2) return 0;
  double odds = prior::kRoundedAway;
  double expected = p.polygon[p.degree];
  for (int t = 0; t < count(limits); ++t) {
    expected *= (p.degree > 0 ? p.radii.back() : 1) / 3;
    const double part = in_units(limits[t], users_unit(p, p.degree) + (t + 1) * p.x_exponent).hi / expected;
    odds *= part < 1 ? part : 1;
  }
  return odds;
}

void add_cells(const Format& format, const Extent& extent, const ScaledPolynomial& p, Printer& printer) {
  for (int j = 0; j <= p.degree; ++j) {
    const int unit = users_unit(p, j);
    const double re = cell_of(extent[j].re, format, unit);
    const double im = p.real ? 0 : cell_of(extent[j].im, format, unit);
    double least = least_cell(format, p, j);
    if (!format.each.empty()) least = std::max(least, 2 * in_units(format.each[extent.first + j], unit).hi);
    printer.cell[j] =
        format.typed ? 2 * format.relative * p.polygon[j] : std::min(kWidestCell, std::max({re, im, least}));
    // A float's shortest spelling is a second rounding.
    printer.limit[j] = std::max(modulus(Complex(re, im)), least) * (format.floats ? 1 : 0.5);
  }
}

/// Widens the limits for words that may be round-off in place of zero. One inside the list also shows how
/// large the errors of all others are.
void add_round_off(const Format& format, const Extent& extent, const ScaledPolynomial& p, RoundOff ends,
                   Printer& printer) {
  const int n = p.degree;
  double shown = 0;
  for (int j = 0; j <= n; ++j) {
    const Coefficient& c = extent[j];
    const bool at_an_end = j < ends.leading || j > n - ends.trailing;
    if (!(at_an_end || is_vanishing(p, j)) || is_zero(c) || !may_be_round_off(c, format)) continue;
    const double size = modulus(rounded(p.coefficients[j]));
    printer.limit[j] += kRoundOffMargin * size;
    printer.round_off.resize(n + 1);
    if (!at_an_end) {
      printer.round_off[j] = size;
      shown = std::max(shown, size / p.polygon[j]);
    } else if (format.typed) {
      // Other printers have levels of error to explain it by. A fit that could drop the leading coefficient
      // would send a root to infinity.
      if (j >= ends.leading) printer.round_off[j] = size;
      printer.cell[j] = std::max(printer.cell[j], power_of_ten(c.re.last_place, users_unit(p, j)));
    }
  }
  for (int j = 1; j <= n && shown > 0; ++j) printer.limit[j] += shown * p.polygon[j];
}

void add_roundness(const Format& format, const Extent& extent, const ScaledPolynomial& p, Printer& printer) {
  const int grid = format.relative < kUnitRoundoff ? kNoGrid : binary_grid(extent.written);
  const double chosen = format.typed ? 1 : prior::kFurtherChosen;
  for (int j = 0; j <= p.degree; ++j) {
    const Numeral& x = extent[j].re;
    const int unit = users_unit(p, j);
    const double cell = cell_of(x, format, unit);
    // A number that lies on a binary grid and fills its format was more likely printed in full.
    const bool fills_format =
        !format.typed && cell > 0 && power_of_ten(x.last_place + x.padding, unit) < 2 * cell;
    printer.roundness[j] = chosen * roundness_of(extent[j], p, j, unit, fills_format ? kNoGrid : grid);
  }
}

void add_ends(const Format& format, const Extent& extent, const Observation& observation, Printer& printer) {
  const WrittenPolynomial& written = extent.written;
  for (int index = 0; index < extent.first; ++index) {
    printer.ends.leading.push_back(limit_of_zero(written, index, format));
  }
  for (int index = extent.end; index < count(written.coefficients); ++index) {
    printer.ends.trailing.push_back(limit_of_zero(written, index, format));
    const Coefficient& c = written.coefficients[index];
    if (is_zero(c)) continue;
    printer.log_prior += may_be_round_off(c, format)
                             ? observation.independence * log_round_off(extent, index - extent.first, format)
                             : -kInfinity;
  }
  if (observation.zeros > 0) {
    printer.log_prior += observation.independence *
                         (std::log(prior::kRootAtZero) + observation.zeros * std::log(prior::kAgainAtZero));
  }
  printer.odds_of_small_roots = odds_of_small_roots(observation.p, printer.ends.trailing);
}

}  // namespace

bool is_vanishing(const ScaledPolynomial& p, int j) {
  return largest_part(p.coefficients[j]) < kMostRoundOff * p.polygon[j];
}

bool is_monic(const Extent& extent) {
  const Coefficient& lead = extent[0];
  return is_zero(lead.im.value) && std::abs(in_units(lead.re.value).hi) == 1;
}

Printer make_printer(const Format& format, const Extent& extent, const Observation& observation,
                     RoundOff round_off) {
  const ScaledPolynomial& p = observation.p;
  const bool counts_places = format.kind == Uncertainty::Kind::decimals;
  Printer printer{.kind = format.kind,
                  .digits = counts_places ? -*format.place : format.significant,
                  .given = format.given,
                  .typed = format.typed,
                  .log_prior = std::log(format.prior),
                  .cell = std::vector<double>(p.degree + 1),
                  .limit = std::vector<double>(p.degree + 1),
                  .roundness = std::vector<double>(p.degree + 1)};
  add_cells(format, extent, p, printer);
  add_round_off(format, extent, p, round_off, printer);
  if (!format.given && format.each.empty()) add_roundness(format, extent, p, printer);
  if (!format.given && is_monic(extent)) {
    printer.roundness[0] = p.polygon[0];
    if (format.significant > 0 && !format.place) printer.limit[0] *= kBelowOne;
  }
  add_ends(format, extent, observation, printer);
  return printer;
}

}  // namespace multroot
