// Small changes to a structure. For a real polynomial each is made on its mirror image too.
#pragma once

#include <optional>
#include <vector>

#include "poly/scaled.hpp"

namespace multroot {

class Moves {
 public:
  Moves(Guess guess, bool real);

  /// Carries `units` of multiplicity from one root to another; all of them is a merge.
  [[nodiscard]] std::optional<Guess> transfer(int from, int to, int units) const;

  /// Parts the multiple root i in halves, so that the squares of the factors' displacements sum to `moment`.
  [[nodiscard]] std::optional<Guess> split(int i, Complex moment) const;

 private:
  Guess guess_;
  bool real_;
  std::vector<int> mirror_;
};

}  // namespace multroot
