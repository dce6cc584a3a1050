#include "multroot/multroot.hpp"
#include "noise/observe.hpp"
#include "routes/paper.hpp"
#include "solve/check_options.hpp"

namespace multroot {

Structure gcd_root(const Polynomial& polynomial, const Options& options) {
  check_options(polynomial, options);
  const std::deque<Observation> observations =
      observe(PolynomialAccess::written(polynomial), {.exact = true});
  const Observation& whole = observations.front();
  Structure structure = gcd_structure(whole.p, options);
  if (whole.zeros > 0 && (whole.p.degree == 0 || !structure.roots.empty())) {
    structure.roots.emplace_back(0);
    structure.multiplicities.push_back(whole.zeros);
  }
  return structure;
}

}  // namespace multroot
