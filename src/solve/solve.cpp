#include "multroot/multroot.hpp"
#include "ratio/stability.hpp"
#include "solve/check_options.hpp"
#include "solve/exact_input.hpp"
#include "solve/factored.hpp"
#include "solve/inexact.hpp"
#include "solve/long_digits.hpp"
#include "solve/questions.hpp"
#include "support/deadline.hpp"

namespace multroot {
namespace {

/// Exact input past the limits gets what its first 30 digits give, which is sure only if the roots are
/// simple.
Result solve_too_long(const WrittenPolynomial& written, const Options& options) {
  if (options.precision && !is_past_deadline())
    throw InputError(
        "the coefficients are too long for exact arithmetic at this degree; leave out the precision");
  Result result = solve_inexact(written, options);
  const bool sure = result.status == Status::ok && !has_multiple_root(result);
  if (result.status != Status::error && (!sure || options.precision)) {
    result.status = Status::uncertain;
    result.message = is_past_deadline() ? "the time limit ended the exact arithmetic"
                                        : "the coefficients are too long for exact arithmetic at this degree";
    result.message += ", so this rests on their first 30 digits";
  }
  return result;
}

Result solve_written(const WrittenPolynomial& written, const Options& options) {
  if (std::optional<Result> product = solve_factored(written, options)) return std::move(*product);
  std::optional<Result> result;
  if (is_search(options) && is_exact_input(written, options)) {
    result = solve_if_rounded_doubles(written, options);
    if (!result) {
      result = solve_exact(written, options);
      return result ? std::move(*result) : solve_too_long(written, options);
    }
  } else {
    result = solve_inexact(written, options);
  }
  use_long_digits(written, options, *result);
  return std::move(*result);
}

}  // namespace

Result solve(const Polynomial& polynomial, const Options& options) {
  check_options(polynomial, options);
  const Deadline deadline(options.time_limit);
  const ProgressScope progress(options);
  const WrittenPolynomial& written = PolynomialAccess::written(polynomial);
  Result result = solve_written(written, options);
  decide_stability(written, options, result);
  return result;
}

Result solve(std::span<const double> coefficients, const Options& options) {
  return solve(Polynomial(coefficients), options);
}

Result solve(std::span<const Complex> coefficients, const Options& options) {
  return solve(Polynomial(coefficients), options);
}

Result pej_root(const Polynomial& polynomial, const Structure& start, const Options& options) {
  if (polynomial.degree() > 0 && start.roots.empty())
    throw InputError("the start has no roots; give one for each multiplicity");
  Options with_start = options;
  with_start.multiplicities = start.multiplicities;
  with_start.start = start.roots;
  return solve(polynomial, with_start);
}

}  // namespace multroot
