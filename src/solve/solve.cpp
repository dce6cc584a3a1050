#include "multroot/multroot.hpp"
#include "solve/check_options.hpp"
#include "solve/inexact.hpp"

namespace multroot {

Result solve(const Polynomial& polynomial, const Options& options) {
  check_options(polynomial, options);
  return solve_inexact(PolynomialAccess::written(polynomial), options);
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
