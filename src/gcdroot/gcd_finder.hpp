// The GCD finder of section 4.2, which solves equation (21), with the control parameters of section 4.4.
#pragma once

#include <optional>
#include <span>

#include "gcdroot/gcd_system.hpp"
#include "multroot/options.hpp"

namespace multroot {

/// Finds the GCDs of one recursion, in order: each loosens the thresholds for the next.
template <class T>
class GcdFinder {
 public:
  /// The options must outlive this.
  explicit GcdFinder(const Options& options);

  /// u = GCD(f, f') with u[0] = f[0], and its cofactors. Nothing if the search gave up.
  std::optional<GcdTriplet<T>> next(std::span<const T> f);

 private:
  void accept(const GcdTriplet<T>& triplet, double singular_value);
  void report(const GcdTriplet<T>& triplet, double singular_value, const char* verdict) const;

  const Options* options_;
  double rank_threshold_;
  double residual_tolerance_;
  /// The degree of the last v; 0 before the first.
  int last_distinct_ = 0;
  double wasted_work_ = 0;
};

}  // namespace multroot
