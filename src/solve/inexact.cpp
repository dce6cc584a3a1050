#include "solve/inexact.hpp"

#include "solve/other_readings.hpp"
#include "solve/report.hpp"
#include "solve/small_roots.hpp"
#include "support/trace.hpp"

namespace multroot {
namespace {

/// Scaled roots beyond this, or its reciprocal, leave a double no room for the arithmetic on them.
constexpr double kLargestRadius = 0x1p1000;

bool is_search(const Options& options) {
  return options.multiplicities.empty() && options.method == Method::automatic;
}

Result solve_as(const WrittenPolynomial& written, const Reading& reading, const Options& options) {
  const Problem problem = make_problem(written, reading);
  const ScaledPolynomial& p = problem.p;
  if (p.degree == 0) return report(problem, {});
  if (!(p.radii.front() < kLargestRadius && p.radii.back() > 1 / kLargestRadius)) {
    return report(problem, {{}, {}, "the sizes of the roots span more than the range of a double"});
  }
  trace(options, "degree %d, with noise of up to %.1e of the coefficients' size", p.degree,
        problem.relative_noise);
  return report(problem, decide(problem, options));
}

Result solve_written(const WrittenPolynomial& written, const Options& options) {
  const Reading reading = choose_reading(written, options);
  const auto as = [&](const Reading& other) { return solve_as(written, other, options); };
  Result result = is_search(options) ? weigh_readings(written, reading, as) : as(reading);
  doubt_rounded_zeros(written, reading, result);
  return result;
}

}  // namespace

Result solve_inexact(const WrittenPolynomial& written, const Options& options) {
  const auto solve_one = [&](const WrittenPolynomial& one) { return solve_written(one, options); };
  Result result = solve_one(written);
  if (is_search(options)) doubt_round_off(written, solve_one, result);
  return result;
}

}  // namespace multroot
