#include "solve/digit_noise.hpp"

#include <algorithm>

#include "exact/integer_polynomial.hpp"
#include "poly/scaled.hpp"
#include "support/trace.hpp"

namespace multroot {
namespace {

/// The search allows for its own rounding, so it reports no uncertainty much under this: about 24 digits.
constexpr Log2 kFinestSearchNoise = -80;
/// Digits past those written or asked for, to pay for the roots' condition.
constexpr int kSpareDigits = 40;

int most_digits(const WrittenPolynomial& written) {
  int digits = 0;
  for (const Coefficient& c : written.coefficients) digits = std::max({digits, c.re.digits, c.im.digits});
  return digits;
}

/// The largest of the errors over the polygon's heights, for the error of each written coefficient.
template <class Error>
Log2 over_polygon(const WrittenPolynomial& written, const Error& error_of) {
  const std::vector<Coefficient>& all = written.coefficients;
  const auto nonzero = [](const Coefficient& c) { return !is_zero(c); };
  const auto first = std::ranges::find_if(all, nonzero);
  std::vector<ExtendedComplex> values(std::find_if(all.rbegin(), all.rend(), nonzero).base() - first);
  std::transform(first, first + count(values), values.begin(),
                 [](const Coefficient& c) { return make_complex(c.re.value, c.im.value); });
  const ScaledPolynomial p = make_scaled(values);
  Log2 largest = -kInfinity;
  for (int j = 0; j <= p.degree; ++j) {
    const Log2 height = std::log2(p.polygon[j]) + users_unit(p, j);
    largest = std::max(largest, error_of(static_cast<int>(first - all.begin()) + j) - height);
  }
  return largest;
}

Log2 noise_of_kind(const WrittenPolynomial& written, const Options& options, const Uncertainty& uncertainty) {
  using Kind = Uncertainty::Kind;
  switch (uncertainty.kind) {
    case Kind::exact:
      return -kInfinity;
    case Kind::significant_digits:
      return (1 - uncertainty.digits) * kLog2Of10 - 1;
    case Kind::decimals:  // Both parts of a complex number are rounded.
      return over_polygon(written, [&](int) { return -uncertainty.digits * kLog2Of10 - 0.5; });
    case Kind::tolerance:
      return std::log2(options.tolerance.value_or(uncertainty.relative));
    case Kind::per_coefficient:
      if (options.uncertainties.empty()) break;
      return over_polygon(written, [&](int j) { return std::log2(options.uncertainties[j]); });
    case Kind::double_precision:
    case Kind::single_precision:
      break;
  }
  return std::log2(uncertainty.relative);
}

}  // namespace

Uncertainty uncertainty_as_spelled(const WrittenPolynomial& written, const Options& options) {
  using Kind = Uncertainty::Kind;
  if (options.tolerance) {
    return {Kind::tolerance, true, 0, *options.tolerance,
            printed("coefficients given as good to %.2g of their size", *options.tolerance)};
  }
  if (!options.uncertainties.empty() || !written.carried_errors.empty()) {
    const bool given = !options.uncertainties.empty();
    const Log2 noise = over_polygon(written, [&](int j) {
      return given ? std::log2(options.uncertainties[j])
                   : log2_modulus(make_complex(written.carried_errors[j], {}));
    });
    return {Kind::per_coefficient, given, 0, std::exp2(noise),
            "coefficients good to their own uncertainties"};
  }
  const std::optional<int> stated = options.digits ? options.digits : written.stated_digits;
  int digits = stated.value_or(most_digits(written));
  if (!stated && digits < kFewestRoundedDigits) digits = std::numeric_limits<double>::digits10;
  return {Kind::significant_digits, stated.has_value(), digits, 5 * std::pow(10.0, -digits),
          printed("coefficients %s as rounded to %d digits", stated ? "given" : "taken", digits)};
}

Log2 digit_noise(const WrittenPolynomial& written, const Options& options, const Uncertainty& uncertainty) {
  const Log2 found = std::log2(uncertainty.relative);
  // The readers cut an irrational number short, and vouch for about 30 digits.
  const Log2 own = std::max(noise_of_kind(written, options, uncertainty),
                            has_irrational(written) ? kUnseenNoise : -kInfinity);
  if (found > kFinestSearchNoise || own >= kUnseenNoise) return std::isinf(found) ? own : found;
  const int digits = std::max(options.precision.value_or(0), most_digits(written));
  return std::max(own, -(digits + kSpareDigits) * kLog2Of10);
}

}  // namespace multroot
