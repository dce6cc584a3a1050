#include "noise/observe.hpp"

#include <algorithm>
#include <utility>

#include "noise/printers.hpp"
#include "noise/spelling.hpp"
#include "select/log_sum.hpp"
#include "select/priors.hpp"

namespace multroot {
namespace {

/// A printer that makes the words this much less likely than another, as a logarithm, is dropped.
constexpr double kUnlikely = -12;
/// Up to this degree, round roots can make up for that in a typed list; beyond it their product is too long.
constexpr int kMostTypedRoots = 30;
/// Eigenvalues of larger matrices are not multiplied out, since the coefficients would keep nothing of them.
constexpr int kLargestMatrix = 64;
/// Cells wider than this part of the coefficients hide the errors of any stable computation.
constexpr double kCoarseCell = 1e-9;

ScaledPolynomial scaled(const Extent& extent) {
  std::vector<ExtendedComplex> values(extent.end - extent.first);
  for (int j = 0; j < count(values); ++j) values[j] = value_of(extent[j]);
  return make_scaled(values);
}

/// The coefficients after the first that do not vanish, and whose modulus no earlier one has.
std::vector<int> informative_words(const Extent& extent, const ScaledPolynomial& p) {
  std::vector<std::pair<double, int>> sizes;
  sizes.reserve(p.degree + 1);
  for (int j = 0; j <= p.degree; ++j) {
    if (!is_vanishing(p, j)) sizes.emplace_back(log2_modulus(value_of(extent[j])), j);
  }
  std::ranges::sort(sizes);
  std::vector<int> words;
  words.reserve(p.degree);
  for (int from = 0, to = 0; from < count(sizes); from = to) {
    int first = sizes[from].second;
    for (; to < count(sizes) && sizes[to].first - sizes[from].first < kMostRoundOff; ++to) {
      first = std::min(first, sizes[to].second);
    }
    if (first > 0) words.push_back(first);
  }
  return words;
}

/// How likely the printer makes the words if the roots are simple, up to a factor that all printers share.
double log_likelihood(const Printer& printer, const Observation& observation) {
  LogProduct widths;
  widths.multiply(printer.cell[0] + printer.roundness[0]);
  for (const int j : observation.informative) widths.multiply(printer.cell[j] + printer.roundness[j]);
  return printer.log_prior + real_parts(observation.p) * widths.log();
}

void drop_unlikely_printers(Observation& observation) {
  double best = kImpossible;
  for (Printer& printer : observation.printers) {
    printer.log_likelihood = log_likelihood(printer, observation);
    best = std::max(best, printer.log_likelihood);
  }
  std::erase_if(observation.printers, [&](const Printer& printer) {
    if (printer.typed && observation.p.degree <= kMostTypedRoots) return false;
    return printer.log_likelihood < best + kUnlikely;
  });
}

/// If each root moves by a part of the largest, R, then coefficient j moves by that part of R a_(j-1).
std::vector<double> shape_of_eigenvalue_errors(const ScaledPolynomial& p) {
  std::vector<double> shape = p.polygon;
  for (int j = 1; j <= p.degree; ++j) shape[j] += p.radii.front() * p.polygon[j - 1] * p.step[j];
  return shape;
}

void add_ladders(Observation& observation, bool monic) {
  const ScaledPolynomial& p = observation.p;
  for (const Printer& printer : observation.printers) {
    const bool exact_lead = monic && !printer.given;
    const bool eigenvalues = exact_lead && !printer.typed && p.degree > 1 && p.degree <= kLargestMatrix &&
                             p.plain && std::ranges::min(printer.cell) < kCoarseCell;
    observation.ladders.emplace_back(printer, p.polygon, eigenvalues ? 1 - prior::kFromEigenvalues : 1,
                                     exact_lead, false);
    if (eigenvalues) {
      observation.ladders.emplace_back(printer, shape_of_eigenvalue_errors(p), prior::kFromEigenvalues, true,
                                       true);
    }
  }
}

/// For an observation whose p and independence are set.
void add_noise_models(Observation& observation, const Extent& extent, const std::vector<Format>& formats,
                      RoundOff round_off) {
  observation.zeros = count(extent.written.coefficients) - extent.end;
  observation.printers.reserve(formats.size());
  for (const Format& format : formats) {
    Printer printer = make_printer(format, extent, observation, round_off);
    if (printer.log_prior > kImpossible) observation.printers.push_back(std::move(printer));
  }
  drop_unlikely_printers(observation);
  add_ladders(observation, is_monic(extent));
}

}  // namespace

std::deque<Observation> observe(const WrittenPolynomial& written, const Options& options) {
  const std::vector<Coefficient>& all = written.coefficients;
  const auto nonzero = [](const Coefficient& c) { return !is_zero(c); };
  std::deque<Observation> observations(1);
  Observation& whole = observations.front();
  Extent extent{written, whole.p, static_cast<int>(std::ranges::find_if(all, nonzero) - all.begin()),
                static_cast<int>(std::find_if(all.rbegin(), all.rend(), nonzero).base() - all.begin())};
  const std::vector<Format> formats = possible_formats(written, options);

  whole.p = scaled(extent);
  whole.informative = informative_words(extent, whole.p);
  whole.independence = std::max(1.0, 1.0 * count(whole.informative)) / std::max(1, whole.p.degree);
  const RoundOff round_off = count_round_off(whole.p, is_monic(extent));
  whole.tiny_roots = round_off.trailing;
  // A simple root near zero is the same structure whether it is round-off or not.
  const bool same_structure =
      round_off.trailing == 0 || (round_off.trailing == 1 && extent.end == count(all));
  add_noise_models(whole, extent, formats, {round_off.leading, same_structure ? round_off.trailing : 0});
  if (same_structure) return observations;

  Observation& cut = observations.emplace_back();
  extent.end -= round_off.trailing;
  for (int t = 0; t < round_off.trailing; ++t) {
    const double size = std::exp2(log2_modulus(value_of(all[extent.end + t]) / value_of(extent[0])));
    cut.dropped = std::hypot(cut.dropped, std::min(1.0, size));
  }
  cut.p = scaled(extent);
  cut.informative = informative_words(extent, cut.p);
  cut.independence = whole.independence;
  add_noise_models(cut, extent, formats, {round_off.leading, 0});
  whole.has_twin = cut.has_twin = !cut.printers.empty();
  if (cut.printers.empty()) observations.pop_back();
  return observations;
}

}  // namespace multroot
