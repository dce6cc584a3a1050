// A fit with many distinct roots, as a long filter has, weighed root by root without a dense QR.
#pragma once

#include <memory>

#include "multroot/options.hpp"
#include "pejroot/apart/analysis.hpp"
#include "pejroot/pejroot.hpp"
#include "select/fit.hpp"

namespace multroot {

/// From this many distinct roots on, a QR factorisation for each noise model takes most of a solve.
inline constexpr int kManyRoots = 100;

/// Its evidence is a lower bound on that of the dense fit, and its reach an upper one.
class ApartFit final : public Fit {
 public:
  /// `p` has the noise under which it was refined.
  ApartFit(const ScaledPolynomial& p, const Refinement& refinement);

  /// It gives no steps: moving each root by its own problem would spoil a fit of all of them together.
  [[nodiscard]] Linearization linearize(std::span<const double> deviation) const override;
  [[nodiscard]] std::vector<double> reach(std::span<const double> deviation,
                                          std::span<const double> limit) const override;

 private:
  [[nodiscard]] std::vector<Opening> openings(std::span<const LocalRoot> local, double misfit) const;

  ScaledPolynomial p_;
  LocalAnalysis analysis_;
};

struct ApartOutcome {
  std::unique_ptr<const ApartFit> fit{};  ///< null if the roots cannot be judged one by one
  double level = kInfinity;               ///< the noise that the fit needs, in units of p.noise
  double dense_operations = 0;            ///< spent beyond O(n^2)
};

/// Refines the roots one by one. If they fit within `highest_level` but their product does not, and memory
/// allows, PejRoot follows, which from there needs one factorisation.
ApartOutcome fit_apart(const ScaledPolynomial& p, const Guess& start, double highest_level,
                       const Options& options);

}  // namespace multroot
