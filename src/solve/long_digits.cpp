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
/// Where the accuracy is only read from the spelling, the last six digits may be the errors of a computation.
constexpr Log2 kComputedOverNoise = 20;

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

  /// Refines the result's roots on their structure. False if that leaves errors over 2^tolerated.
  bool refine_structure(Log2 tolerated) {
    std::vector<Root> start;
    std::ranges::copy_if(result_.roots, std::back_inserter(start),
                         [](const Root& r) { return r.value != 0.0; });
    exact::Pace pace(options_);
    std::optional<exact::ManifoldFit> fit = exact::fit_manifold(p_, start, noise_, pace);
    if (!fit) return false;
    trace(options_, "in all digits, the structure fits to 1e%.0f", fit->misfit / kLog2Of10);
    if (fit->misfit > tolerated) return false;
    if (fit->misfit > noise_ + kFitOverNoise && tolerated < kInfinity)
      result_.uncertainty.description +=
          printed(" with errors of 1e%.0f", std::ceil(fit->misfit / kLog2Of10));
    int i = 0;
    for (Root& root : result_.roots) {
      if (root.value == 0.0 || !options_.precision) continue;
      root.decimal = exact::to_decimal({std::move(fit->roots[i]), fit->bounds[i]}, *options_.precision);
      ++i;
    }
    return true;
  }

  /// The roots of p as written, with what the noise can do to them. Nothing if p is too large.
  [[nodiscard]] std::optional<Result> simple_roots() const {
    std::optional<exact::ExactRoots> found = exact::exact_roots(p_, options_);
    if (!found || !found->finished) return std::nullopt;
    const exact::Perturbation moved = exact::perturb(p_, found->roots, noise_);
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
    cover_all_roots(scaled, std::exp2(noise_), simple.roots);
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
void lengthen(LongDigits& work, Result& result) {
  if (has_multiple_root(result)) {
    work.refine_structure(kInfinity);
  } else if (const std::optional<Result> simple = work.simple_roots()) {
    copy_decimals(*simple, result);
  }
}

/// The search saw only the first digits, or could not hold the roots, so the rest have the last word.
void reconsider(LongDigits& work, Log2 noise, Result& result) {
  const bool multiple = has_multiple_root(result);
  if (multiple &&
      work.refine_structure(noise + (result.uncertainty.given ? kFitOverNoise : kComputedOverNoise)))
    return;
  std::optional<Result> simple = work.simple_roots();
  if (!simple) {
    if (!multiple) return;
    result.status = Status::uncertain;
    return add_to_message(result, is_past_deadline() ? "the time limit ended the test of all the digits"
                                                     : "the multiple roots fit only the first 30 digits");
  }
  if (multiple) {
    simple->alternatives.push_back({std::move(result.roots), result.backward_error,
                                    "fits the first 30 digits; for it, state the number of digits as 25"});
  }
  result = std::move(*simple);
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
                 printed("the coefficients support only %d of the %d digits asked for", fewest, precision));
}

}  // namespace

void use_long_digits(const WrittenPolynomial& written, const Options& options, Result& result) {
  const bool beyond_doubles = is_search(options) && options.precision && result.status == Status::error;
  if (beyond_doubles) result.uncertainty = uncertainty_as_spelled(written, options);
  const Log2 noise = digit_noise(written, options, result.uncertainty);
  const bool has_unseen_digits =
      is_search(options) && noise < kFinestSearchNoise && result.uncertainty.kind != Uncertainty::Kind::exact;
  const bool in_question = result.status != Status::ok || has_multiple_root(result);
  if (beyond_doubles || (has_unseen_digits && (in_question || options.precision))) {
    if (auto work = LongDigits::on(written, noise, options, result)) reconsider(*work, noise, result);
  } else if (options.precision && result.status == Status::ok && noise < kFinerThanDouble) {
    if (auto work = LongDigits::on(written, noise, options, result)) lengthen(*work, result);
  }
  if (options.precision) complete_decimals(*options.precision, result);
}

}  // namespace multroot
