#include "solve/long_digits.hpp"

#include <algorithm>

#include "exact/manifold.hpp"
#include "exact/perturbation.hpp"
#include "exact/shown.hpp"
#include "solve/digit_noise.hpp"
#include "solve/exact_report.hpp"
#include "solve/questions.hpp"
#include "support/deadline.hpp"
#include "support/trace.hpp"

namespace multroot {
namespace {

/// Under this noise the coefficients say more of a root than a double holds.
constexpr Log2 kFinerThanDouble = -56;
/// A fit within the noise can leave a few times as much in one coefficient.
constexpr Log2 kFitOverNoise = 3;
/// Where the accuracy is only read from the spelling, the last four digits may be the errors of a
/// computation.
constexpr Log2 kComputedOverNoise = 4 * kLog2Of10;
/// Digits that a structure from the search is sure to fit.
constexpr int kSearchDigits = 24;

void add_to_message(Result& result, const std::string& sentence) {
  result.message += result.message.empty() ? sentence : "; " + sentence;
}

/// The work on one result, for the polynomial p that is left without its roots at zero.
class LongDigits {
 public:
  /// Nothing if p is too long, or if the result's roots are not p's, as when a coefficient was taken for
  /// round-off.
  static std::optional<LongDigits> on(const WrittenPolynomial& written, Log2 noise, const Options& options,
                                      Result& result) {
    std::optional<IntegerPolynomial> p = integer_polynomial(written);
    if (!p) return std::nullopt;
    LongDigits work(std::move(*p), noise, options, result);
    int found = 0;
    for (const Root& root : result.roots) found += root.value == 0.0 ? 0 : root.multiplicity;
    if (degree(work.p_) == 0 || (found != degree(work.p_) && result.status != Status::error))
      return std::nullopt;
    return work;
  }

  /// The result's roots, but for zero, refined on their structure.
  [[nodiscard]] std::optional<exact::ManifoldFit> fit() const {
    std::vector<Root> start;
    std::ranges::copy_if(result_.roots, std::back_inserter(start),
                         [](const Root& r) { return r.value != 0.0; });
    exact::Pace pace(options_);
    return exact::fit_manifold(p_, start, noise_, pace);
  }

  void add_decimals(exact::ManifoldFit fit) {
    int i = 0;
    for (Root& root : result_.roots) {
      if (root.value == 0.0 || !options_.precision) continue;
      root.decimal = exact::to_decimal({std::move(fit.roots[i]), fit.bounds[i]}, *options_.precision);
      ++i;
    }
  }

  /// The roots of p as written, with what errors of 2^noise can do to them. Nothing if p is too large.
  [[nodiscard]] std::optional<Result> simple_roots(Log2 noise) const {
    std::optional<exact::ExactRoots> found = exact::exact_roots(p_, options_);
    if (!found || !found->finished) return std::nullopt;
    const exact::Perturbation moved = exact::perturb(p_, found->roots, noise);
    for (int i = 0; i < count(moved.bounds); ++i) found->roots[i].disc.radius = moved.bounds[i];
    Result simple;
    simple.degree = result_.degree;
    simple.uncertainty = result_.uncertainty;
    const ScaledPolynomial scaled = make_scaled(to_extended(p_));
    report_exact_roots(scaled, zeros_, std::move(*found), options_, simple);
    if (simple.status == Status::error) return simple;
    for (Root& root : simple.roots) {
      if (root.value != 0.0) root.enclosure = moved.apart ? degree(p_) * root.error_bound : kInfinity;
    }
    if (moved.apart) return simple;
    cover_all_roots(scaled, std::exp2(noise), simple.roots);
    simple.status = Status::uncertain;
    simple.message = "some roots are too close for the digits to tell apart, and may be multiple";
    return simple;
  }

 private:
  LongDigits(IntegerPolynomial p, Log2 noise, const Options& options, Result& result)
      : p_(std::move(p)), zeros_(remove_zero_roots(p_)), noise_(noise), options_(options), result_(result) {}

  IntegerPolynomial p_;
  int zeros_;
  Log2 noise_;
  const Options& options_;
  Result& result_;
};

/// Gives the roots of `result` the long digits of the same roots in `simple`.
void copy_decimals(const Result& simple, Result& result) {
  if (simple.status != Status::ok) return;
  for (Root& root : result.roots) {
    const auto distance = [&](const Root& other) { return modulus(other.value - root.value); };
    root.decimal = std::ranges::min_element(simple.roots, {}, distance)->decimal;
  }
}

/// The search had all the digits, so its answer stands, and only gains in length.
void lengthen(LongDigits& work, Log2 noise, Result& result) {
  if (has_multiple_root(result)) {
    if (std::optional<exact::ManifoldFit> fit = work.fit()) work.add_decimals(std::move(*fit));
  } else if (const std::optional<Result> simple = work.simple_roots(noise)) {
    copy_decimals(*simple, result);
  }
}

/// The search saw only the first digits, or could not hold the roots, so the rest have the last word.
void reconsider_simple_roots(LongDigits& work, Log2 noise, Result& result) {
  const bool spelled = !result.uncertainty.given && noise < kUnseenNoise;
  std::optional<Result> simple = work.simple_roots(noise + (spelled ? kComputedOverNoise : 0));
  if (!simple) return;
  // Digits that nobody vouched for do not rule out the search's rivals.
  if (spelled && result.status == Status::uncertain && simple->status != Status::error &&
      !result.alternatives.empty()) {
    simple->status = Status::uncertain;
    simple->message = std::move(result.message);
    simple->alternatives = std::move(result.alternatives);
  }
  result = std::move(*simple);
}

void reconsider_multiple_roots(LongDigits& work, Log2 noise, Result& result) {
  const bool given = result.uncertainty.given;
  std::optional<exact::ManifoldFit> fit = work.fit();
  if (fit && fit->misfit < noise + (given ? kFitOverNoise : kComputedOverNoise)) {
    if (fit->misfit > noise + kFitOverNoise)
      result.uncertainty.description += printed(" with errors of 1e%.0f", std::ceil(fit->misfit / kLog2Of10));
    return work.add_decimals(std::move(*fit));
  }
  const int digits = fit ? static_cast<int>(-fit->misfit / kLog2Of10) : kSearchDigits;
  std::string doubt = fit || !is_past_deadline()
                          ? printed("multiple roots fit the first %d digits, but not the rest", digits)
                          : "the time limit ended the test of all the digits";
  if (std::optional<Result> simple = work.simple_roots(noise)) {
    simple->alternatives.push_back(
        {std::move(result.roots), result.backward_error,
         printed("if only %d digits are good: state the number of digits as %d", digits, digits)});
    result = std::move(*simple);
    if (given || result.status == Status::error) return;
  }
  result.status = Status::uncertain;
  result.message = given ? std::move(doubt) : doubt + "; state the number of digits that are good";
}

/// Gives each root that has no long digits those of its double, and says if any has fewer than were asked
/// for.
void complete_decimals(int precision, Result& result) {
  int fewest = precision;
  for (Root& root : result.roots) {
    if (!root.decimal) {
      root.decimal = exact::to_decimal({to_big(extend(root.value)), std::log2(root.error_bound)}, precision);
    }
    fewest = std::min(fewest, exact::correct_digits(*root.decimal, precision));
  }
  if (fewest == precision) return;
  add_to_message(result,
                 printed("the coefficients support only %d of the %d digits asked for%s", fewest, precision,
                         result.uncertainty.given ? "" : "; state that they are exact if they are"));
}

}  // namespace

void use_long_digits(const WrittenPolynomial& written, const Options& options, Result& result) {
  const bool beyond_doubles = is_search(options) && options.precision && result.status == Status::error;
  if (beyond_doubles) result.uncertainty = uncertainty_as_spelled(written, options);
  const Log2 noise = digit_noise(written, options, result.uncertainty);
  const bool has_unseen_digits =
      is_search(options) && noise < kUnseenNoise && result.uncertainty.kind != Uncertainty::Kind::exact;
  const bool in_question = result.status != Status::ok || has_multiple_root(result);
  if (beyond_doubles || (has_unseen_digits && (in_question || options.precision))) {
    const auto reconsider = has_multiple_root(result) ? reconsider_multiple_roots : reconsider_simple_roots;
    if (auto work = LongDigits::on(written, noise, options, result)) reconsider(*work, noise, result);
  } else if (options.precision && result.status == Status::ok && noise < kFinerThanDouble) {
    if (auto work = LongDigits::on(written, noise, options, result)) lengthen(*work, noise, result);
  }
  if (options.precision) complete_decimals(*options.precision, result);
}

}  // namespace multroot
