#include "gcdroot/gcdroot.hpp"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "gcdroot/balance.hpp"
#include "gcdroot/gcd_finder.hpp"
#include "gcdroot/matching.hpp"
#include "linalg/companion.hpp"

namespace multroot {
namespace {

/// Overflow, or a GCD that went astray, can leave coefficients that cannot be weighted.
template <class T>
bool is_usable(const std::vector<T>& u) {
  return u.front() != T{} && u.back() != T{} && std::ranges::all_of(u, [](T x) { return is_finite(x); });
}

}  // namespace

template <class T>
Structure find_structure_by_gcd(std::span<const T> coefficients, const Options& options) {
  auto [u, exponent] = balance(coefficients);
  GcdFinder<T> finder(options);
  std::vector<std::vector<Complex>> roots_of_factors;
  // The recursion (20): u_m = GCD(u_m-1, u_m-1') and v_m = u_m-1 / u_m. Each pass lowers the degree.
  while (u.size() > 1) {
    std::optional<GcdTriplet<T>> triplet = is_usable(u) ? finder.next(u) : std::nullopt;
    if (!triplet) return {};
    roots_of_factors.push_back(companion_roots<T>(triplet->v));
    if (roots_of_factors.back().empty()) return {};
    u = std::move(triplet->u);
  }
  Structure structure = match_roots(roots_of_factors);
  for (Complex& root : structure.roots) {
    root = shifted(root, exponent);
    if (!is_finite(root)) return {};
  }
  return structure;
}

template Structure find_structure_by_gcd(std::span<const double>, const Options&);
template Structure find_structure_by_gcd(std::span<const Complex>, const Options&);

}  // namespace multroot
