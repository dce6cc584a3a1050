#include "solve/check_options.hpp"

#include <algorithm>
#include <numeric>

#include "multroot/error.hpp"
#include "poly/written.hpp"
#include "support/trace.hpp"

namespace multroot {
namespace {

/// The digits of one root, and of all together. At either limit, a dense polynomial takes minutes or more.
constexpr int kMaxPrecision = 100'000;
constexpr int kMaxDigitsInAll = 10'000'000;

template <class... Values>
void require(bool holds, const char* format, Values... values) {
  if (!holds) throw InputError(printed(format, values...));
}

void check_uncertainty(const Options& options, int coefficients) {
  const int stated = (options.digits ? 1 : 0) + (options.tolerance ? 1 : 0) + (options.exact ? 1 : 0) +
                     (options.uncertainties.empty() ? 0 : 1);
  require(stated <= 1, "%d of digits, tolerance, exact and uncertainties are set; set at most one", stated);
  const int digits = options.digits.value_or(1);
  require(digits >= 1, "digits is %d; it must be at least 1", digits);
  const double tolerance = options.tolerance.value_or(0.5);
  require(tolerance > 0 && tolerance < 1, "tolerance is %g; it must lie between 0 and 1", tolerance);
  require(options.uncertainties.empty() || count(options.uncertainties) == coefficients,
          "there are %d uncertainties for %d coefficients; give one for each", count(options.uncertainties),
          coefficients);
  for (const double sigma : options.uncertainties) {
    require(sigma >= 0 && std::isfinite(sigma), "an uncertainty is %g; each must be finite and not negative",
            sigma);
  }
}

void check_structure(const Options& options, int degree) {
  const std::vector<int>& given = options.multiplicities;
  for (const int m : given) require(m >= 1, "a multiplicity is %d; each must be at least 1", m);
  const long long sum = std::accumulate(given.begin(), given.end(), 0LL);
  require(given.empty() || sum == degree, "the multiplicities sum to %lld; they must sum to the degree, %d",
          sum, degree);
  require(options.start.empty() || options.start.size() == given.size(),
          "there are %d starts for %d multiplicities; give one for each", count(options.start), count(given));
  for (const Complex z : options.start) {
    require(is_finite(z), "a start is %g%+gi; each must be finite", z.real(), z.imag());
    require(std::ranges::count(options.start, z) == 1, "the start %g%+gi is given twice; they must differ",
            z.real(), z.imag());
  }
}

void check_limits(const Options& options, int degree) {
  const int precision = options.precision.value_or(1);
  require(precision >= 1 && precision <= kMaxPrecision, "precision is %d; it must be from 1 to %d digits",
          precision, kMaxPrecision);
  require(degree <= kMaxDigitsInAll / precision, "precision is %d; at degree %d the limit is %d digits",
          precision, degree, kMaxDigitsInAll / std::max(1, degree));
  const double seconds = options.time_limit.value_or(1);
  require(seconds > 0, "the time limit is %g; it must be a positive number of seconds", seconds);
}

}  // namespace

void check_is_in_delays(const WrittenPolynomial& written) {
  if (!written.expression || written.variable == Variable::z_inverse || written.coefficients.size() == 1)
    return;
  throw InputError(
      "the expression's letter may stand for z or for z^-1; write it in powers of z^-1, or as lists");
}

void check_options(const Polynomial& polynomial, const Options& options) {
  const WrittenPolynomial& written = PolynomialAccess::written(polynomial);
  if (options.variable == Variable::z_inverse && !written.variable) check_is_in_delays(written);
  check_uncertainty(options, count(written.coefficients));
  check_structure(options, polynomial.degree());
  check_limits(options, polynomial.degree());
  for (const auto& [name, value] : {std::pair("rank_threshold", options.rank_threshold),
                                    std::pair("residual_tolerance", options.residual_tolerance),
                                    std::pair("growth_factor", options.growth_factor)}) {
    require(value > 0 && std::isfinite(value), "%s is %g; it must be positive and finite", name, value);
  }
  require(options.threads >= 1, "threads is %d; it must be at least 1", options.threads);
}

}  // namespace multroot
