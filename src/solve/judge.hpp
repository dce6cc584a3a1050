// The one rule by which all structures are judged, whatever route proposed them.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "solve/candidate.hpp"
#include "solve/problem.hpp"

namespace multroot {

/// A structure fits if no residual is larger than this many times its noise. Least squares leaves
/// the true structure at up to about two.
inline constexpr double kFitLevel = 3;

class Judge {
 public:
  explicit Judge(const Problem& problem);

  /// No structure with `distinct` roots matters at a level above this.
  [[nodiscard]] double highest_level(int distinct) const;

  /// Whether c fits, within the noise or within a noise that the fit itself is good evidence for.
  [[nodiscard]] bool accepts(const Candidate& c, std::span<const Candidate> field = {}) const;

  /// A multiple root of c that close but distinct roots would explain about as well, if there is one.
  [[nodiscard]] std::optional<Split> suspect_split(const Candidate& c) const;

  /// Whether c fits so clearly that only its neighbours need to be looked at.
  [[nodiscard]] bool is_settled(const Candidate& c) const;

  /// Whether these simple roots lie so far apart that no other structure can matter.
  [[nodiscard]] bool rules_out_merging(const Candidate& simple) const;

  /// The accepted candidate with the fewest distinct roots whose bounds do not overlap, else the one that
  /// comes closest. `field` must not be empty.
  [[nodiscard]] const Candidate& best(std::span<const Candidate> field) const;

  /// Whether `other` fits too well to be dismissed in favour of `best`.
  [[nodiscard]] bool is_rival(const Candidate& other, const Candidate& best,
                              std::span<const Candidate> field) const;

  /// The most distinct roots with which a structure could displace the accepted c, or rival it.
  [[nodiscard]] int most_roots_against(const Candidate& c) const;

  /// The level up to which a neighbour of `best` could be its rival.
  [[nodiscard]] double rival_level(const Candidate& best, bool merged) const;

  /// What the reach of c's roots is multiplied by to give their error bounds.
  [[nodiscard]] double bound_factor(const Candidate& c) const;

 private:
  [[nodiscard]] bool is_likely_accident(const Candidate& c) const;
  [[nodiscard]] double allowance(int saved) const;
  [[nodiscard]] double excess(const Candidate& c, std::span<const Candidate> field) const;

  int degree_;
  bool exact_;
  bool open_;  ///< the noise may be larger than stated
  double ceiling_;
  std::optional<double> unit_;  ///< set where only a guessed rounding stands behind a merge
};

}  // namespace multroot
