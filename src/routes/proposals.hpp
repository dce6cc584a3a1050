// The structures proposed so far for one observation, each refined by PejRoot and weighed.
#pragma once

#include <deque>
#include <span>
#include <vector>

#include "multroot/options.hpp"
#include "select/choice.hpp"
#include "select/simple_fit.hpp"

namespace multroot {

/// A residual r counts as noise if max |r_j| / noise_j is at most this; the true structure leaves up to about
/// 2. highest_level() scales it up to allow for errors of computation.
inline constexpr double kFitLevel = 3;

class Proposals {
 public:
  Proposals(const Observation& observation, const Options& options);

  /// The polynomial, with the noise under which the routes work and PejRoot refines.
  [[nodiscard]] const ScaledPolynomial& p() const { return p_; }
  [[nodiscard]] const Options& options() const { return options_; }

  /// Sets that noise to the rounding of the printers that are `typed`, or of those that are not.
  /// False, with no change, if there are none.
  bool assume(bool typed);

  /// No structure with `distinct` roots matters if it misses by more than this many times that noise.
  [[nodiscard]] double highest_level(int distinct) const;
  /// No structure with more distinct roots than this could displace those at hand.
  [[nodiscard]] int most_roots() const;
  /// Whether a structure fits so clearly under that noise that only its neighbours need to be looked at.
  [[nodiscard]] bool settled() const { return settled_; }

  /// Whether the strongest structure fits, with its roots well apart.
  [[nodiscard]] bool has_clear_leader() const;

  /// Whether that noise is of doubles or finer, so that errors of computation may well exceed it.
  [[nodiscard]] bool is_fine() const;

  /// Refines a proposal, unless it is known or too costly. Returns settled().
  bool propose(Guess guess, const char* route);
  /// Refines the guess just as it is given, whatever it costs.
  const Candidate& insist(Guess guess, const char* route);
  /// All n roots as simple ones, which become a candidate at the first call.
  const SimpleFit& simple();
  [[nodiscard]] bool has_simple() const { return simple_ != nullptr; }
  /// Once they are there: how far the noise moves each, and whether that leaves no other structure a chance.
  [[nodiscard]] const std::vector<double>& simple_reach() const { return reach_; }
  [[nodiscard]] bool rules_out_merging() const;

  [[nodiscard]] std::span<const Candidate* const> candidates() const { return list_; }

  /// Books `operations` against the search's budget; false if they may not be spent. Counting operations,
  /// not seconds, keeps the answer the same on every run.
  bool afford(double operations);
  [[nodiscard]] bool gave_up() const { return gave_up_; }

 private:
  /// For many roots. Null if they do not stand apart, or miss by more than `highest_level`.
  const Candidate* admit_if_apart(const Guess& guess, double highest_level, const char* route);
  const Candidate& admit(Candidate candidate, const char* route);
  [[nodiscard]] bool is_clear(const Candidate& c) const;
  [[nodiscard]] bool settles(const Candidate& c) const;
  [[nodiscard]] bool is_known(const Guess& guess) const;

  const Observation& observation_;
  const Options& options_;
  ScaledPolynomial p_;
  bool typed_ = false;
  double finest_ = 0;  ///< the least noise, as a part of the Newton polygon
  double highest_level_ = kFitLevel;

  std::deque<Candidate> weighed_;
  std::vector<const Candidate*> list_;  ///< one of them for each structure
  /// The fits under the present noise, those that missed by far included.
  std::vector<const Fit*> tried_;
  std::vector<std::unique_ptr<const Fit>> rejected_;
  const SimpleFit* simple_ = nullptr;
  std::vector<double> reach_;
  double spent_ = 0;
  bool settled_ = false;
  bool gave_up_ = false;
};

/// Whether a cluster in place of one of its multiple roots is likely enough to be fitted too.
bool is_worth_splitting(const Candidate& c);

}  // namespace multroot
