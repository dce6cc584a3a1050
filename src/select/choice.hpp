// From the evidence of all candidates to one answer: its share, its rivals, and the noise models that remain.
#pragma once

#include <span>
#include <vector>

#include "select/evidence.hpp"

namespace multroot {

/// The probability that `c`, which is among `all`, is the true structure.
double share(const Candidate& c, std::span<const Candidate* const> all);

/// The candidate with the most evidence; there must be one.
const Candidate& strongest(std::span<const Candidate* const> all);

struct Rival {
  const Candidate* candidate = nullptr;
  double share = 0;
};

struct Choice {
  const Candidate* answer = nullptr;
  double share = 0;
  /// The share of the clusters that the answer's own multiple roots could be.
  double cluster_share = 0;
  /// The other structures that keep a share, the largest first. The simple roots are among them, whatever
  /// their share, if the answer is not sure.
  std::vector<Rival> rivals{};
  /// The noise models that keep a share. They start with those of `open_if_true`.
  std::vector<const NoiseModel*> open{};
  /// Those that keep a share if the answer's structure is true, the largest first. Never empty.
  std::vector<const NoiseModel*> open_if_true{};

  [[nodiscard]] bool is_sure() const;
};

/// How `answer` stands among `all`.
Choice judge(const Candidate& answer, std::span<const Candidate* const> all);

/// The same for the best answer among them.
Choice choose(std::span<const Candidate* const> all);

}  // namespace multroot
