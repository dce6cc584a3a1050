#include "solve/ordinary_roots.hpp"

#include "linalg/companion.hpp"
#include "solve/problem.hpp"

namespace multroot {

std::vector<Complex> ordinary_roots(const Polynomial& polynomial) {
  constexpr int kLargestDegree = 1500;  // O(n^3): some seconds
  if (polynomial.degree() > kLargestDegree) return {};
  const Problem problem = make_problem(PolynomialAccess::written(polynomial), {});
  std::vector<Complex> roots =
      with_monic_coefficients(problem, [](auto monic) { return companion_roots(monic); });
  roots.insert(roots.end(), problem.zeros, 0);
  return roots;
}

}  // namespace multroot
