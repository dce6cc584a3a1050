#include "solve/ordinary_roots.hpp"

#include "linalg/companion.hpp"
#include "noise/observe.hpp"
#include "routes/paper.hpp"

namespace multroot {

std::vector<Complex> ordinary_roots(const Polynomial& polynomial) {
  constexpr int kLargestDegree = 1500;  // O(n^3): some seconds
  if (polynomial.degree() > kLargestDegree) return {};
  const std::deque<Observation> observations =
      observe(PolynomialAccess::written(polynomial), {.exact = true});
  const Observation& whole = observations.front();
  std::vector<Complex> roots =
      with_monic_coefficients(whole.p, [](auto monic) { return companion_roots(monic); });
  roots.insert(roots.end(), whole.zeros, 0);
  return roots;
}

}  // namespace multroot
