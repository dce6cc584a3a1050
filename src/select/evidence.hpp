// The evidence for a structure: how probable it and each noise model make the text that was given.
#pragma once

#include <memory>
#include <vector>

#include "select/clusters.hpp"

namespace multroot {

/// Logarithms of probabilities of the text, up to a factor that all structures share.
struct Evidence {
  double own = kImpossible;        ///< if the structure is true
  double hidden = kImpossible;     ///< if its multiple roots are clusters that the digits cannot show
  double cluster = kImpossible;    ///< if they are clusters, shown or not
  double dissolved = kImpossible;  ///< if all of them are, so that every root is simple
};

/// A structure under one noise model.
struct Hypothesis {
  const NoiseModel* model = nullptr;
  Evidence evidence{};
  /// Further weight for this noise model, which no structure gets.
  double unresolved = kImpossible;
};

/// A fitted structure with its evidence.
struct Candidate {
  const Observation* observation = nullptr;
  std::unique_ptr<const Fit> fit{};
  /// All that are not negligible, and the sum of their evidence.
  std::vector<Hypothesis> hypotheses{};
  Evidence evidence{};

  /// The noise model that explains it best or, if it fits none, the one that comes closest.
  const NoiseModel* model = nullptr;
  /// Under that model.
  struct {
    double base = kImpossible;    ///< the log evidence of a perfect fit
    double misfit = kImpossible;  ///< what the misfit adds to it
  } best{};
  Linearization linearization{};
  Suspect suspect{};
};

Candidate weigh(const Observation& observation, std::unique_ptr<const Fit> fit);

/// The same for simple roots that have no rival. Only the noise models compete, so the evidence is known just
/// up to a factor, and there may be no linearization.
Candidate weigh_alone(const Observation& observation, std::unique_ptr<const Fit> fit);

/// Whether chance alone could leave c's misfit under its best noise model.
bool fits(const Candidate& c);

/// Rounding errors are bounded, unlike the Gaussian that models them, so where they are the main error chi^2
/// must pass `fits`. Errors of computation can gather at a few roots, which the evidence allows for and
/// `fits` does not.
inline bool noise_explains_misfit(const Candidate& c) { return c.model->computed || fits(c); }

inline int distinct(const Candidate& c) { return c.fit->distinct(); }
/// The real residuals that the unknowns of the fit cannot absorb.
inline int freedom_of(const Candidate& c) {
  return real_parts(c.observation->p) * (c.observation->p.degree - distinct(c));
}
inline bool is_simple(const Candidate& c) { return distinct(c) == c.observation->p.degree; }

}  // namespace multroot
