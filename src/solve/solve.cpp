#include "multroot/multroot.hpp"
#include "poly/trace.hpp"
#include "solve/check_options.hpp"
#include "solve/other_readings.hpp"
#include "solve/paper_method.hpp"
#include "solve/report.hpp"
#include "solve/small_roots.hpp"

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

Result solve(const Polynomial& polynomial, const Options& options) {
  check_options(polynomial, options);
  const auto solve_one = [&](const WrittenPolynomial& written) { return solve_written(written, options); };
  Result result = solve_one(PolynomialAccess::written(polynomial));
  if (is_search(options)) doubt_round_off(PolynomialAccess::written(polynomial), solve_one, result);
  return result;
}

Result solve(std::span<const double> coefficients, const Options& options) {
  return solve(Polynomial(coefficients), options);
}

Result solve(std::span<const Complex> coefficients, const Options& options) {
  return solve(Polynomial(coefficients), options);
}

Structure gcd_root(const Polynomial& polynomial, const Options& options) {
  check_options(polynomial, options);
  const Problem problem = make_problem(PolynomialAccess::written(polynomial), {});
  Structure structure = gcd_structure(problem, options);
  if (problem.zeros > 0 && (problem.p.degree == 0 || !structure.roots.empty())) {
    structure.roots.emplace_back(0);
    structure.multiplicities.push_back(problem.zeros);
  }
  return structure;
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
