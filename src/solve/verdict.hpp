// From a problem to the structure that answers it, and the doubts that remain.
#pragma once

#include <string>
#include <vector>

#include "solve/field.hpp"

namespace multroot {

struct Verdict {
  /// `reach` holds the error bounds, here and in the rivals. No roots if there is no answer.
  Candidate answer;
  std::vector<Candidate> rivals{};
  /// Why the answer is uncertain or missing; empty if it is neither.
  std::string doubt{};
};

/// Searches, or follows the options' method or structure. Needs degree >= 1.
Verdict decide(const Problem& problem, const Options& options);

}  // namespace multroot
