#include "gcdroot/gcd_finder.hpp"

#include <algorithm>
#include <utility>

#include "gcdroot/division.hpp"
#include "gcdroot/refinement.hpp"
#include "gcdroot/sylvester.hpp"
#include "support/deadline.hpp"
#include "support/trace.hpp"

namespace multroot {
namespace {

/// Departure: the paper tries every k. Once the true one is missed, all later S_k look singular and
/// refining them all costs O(n^4), so the search ends when n k^2, summed over the rejected
/// triplets, passes this. One GCD of degree 100 stays below it.
constexpr double kMaxWastedWork = 5e7;

/// Steps 3 and 4: the first iterate from the singular vector (Lemma 2.5) and equation (27), then its
/// refinement.
template <class T>
GcdTriplet<T> triplet_from_cofactors(const GcdSystem<T>& system, std::vector<T> v, std::vector<T> w) {
  std::vector<T> u = divide_least_squares<T>(system.f, v, system.f_weights);
  // The paper's u[0] = 1, for an f that need not be monic.
  const T scale = u[0] / system.f[0];
  for (T& entry : u) entry /= scale;
  for (T& entry : v) entry *= scale;
  for (T& entry : w) entry *= scale;
  return refine_gcd<T>(system, {std::move(u), std::move(v), std::move(w)});
}

}  // namespace

template <class T>
GcdFinder<T>::GcdFinder(const Options& options)
    : options_(&options),
      rank_threshold_(options.rank_threshold),
      residual_tolerance_(options.residual_tolerance) {}

template <class T>
std::optional<GcdTriplet<T>> GcdFinder<T>::next(std::span<const T> f) {
  const int n = count(f) - 1;
  const GcdSystem<T> system = make_gcd_system(f);
  std::optional<SylvesterQr<T>> sylvester;
  for (int k = 1; k < n; ++k) {
    if (is_past_deadline()) return std::nullopt;
    if (sylvester) {
      sylvester->grow();
    } else {
      sylvester.emplace(system);
    }
    // Step 1, by Lemma 2.4: S_k is singular once k reaches the number of distinct roots.
    auto [singular_value, v, w] = sylvester->nearest_kernel();
    // Departure: f has no more distinct roots than the last v, so that many are accepted without a test.
    const bool forced = k == last_distinct_;
    if (!forced && !(singular_value <= rank_threshold_)) continue;

    GcdTriplet<T> triplet = triplet_from_cofactors(system, std::move(v), std::move(w));
    // The test of equation (31).
    if (triplet.residual <= residual_tolerance_ || (forced && is_finite(triplet.residual))) {
      accept(triplet, singular_value);
      return triplet;
    }
    report(triplet, singular_value, "rejected");
    wasted_work_ += static_cast<double>(n) * k * k;
    if (forced || wasted_work_ > kMaxWastedWork) return std::nullopt;
  }
  GcdTriplet<T> square_free{{f[0]}, system.f, system.g};
  for (T& entry : square_free.v) entry /= f[0];
  for (T& entry : square_free.w) entry /= f[0];
  accept(square_free, 0);
  return square_free;
}

template <class T>
void GcdFinder<T>::accept(const GcdTriplet<T>& triplet, double singular_value) {
  report(triplet, singular_value, "accepted");
  last_distinct_ = count(triplet.v) - 1;
  residual_tolerance_ = std::max(residual_tolerance_, options_->growth_factor * triplet.residual);
  // Departure: theta grows as rho does, since the error in u lifts the next singular value too.
  rank_threshold_ = std::max(rank_threshold_, options_->growth_factor * singular_value);
}

template <class T>
void GcdFinder<T>::report(const GcdTriplet<T>& triplet, double singular_value, const char* verdict) const {
  const int k = count(triplet.v) - 1;
  trace(*options_,
        "GcdRoot: degree %d, %d distinct: singular value %.2g (threshold %.2g), residual %.2g (tolerance "
        "%.2g), %s",
        count(triplet.u) - 1 + k, k, singular_value, rank_threshold_, triplet.residual, residual_tolerance_,
        verdict);
}

template class GcdFinder<double>;
template class GcdFinder<Complex>;

}  // namespace multroot
