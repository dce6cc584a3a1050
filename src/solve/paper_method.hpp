// The paper's two algorithms on the polynomial as the user wrote it, unscaled and with its weights.
#pragma once

#include <optional>

#include "multroot/multroot.hpp"
#include "solve/problem.hpp"

namespace multroot {

/// GcdRoot's answer for p, in the user's variable; empty if it has none.
Structure gcd_structure(const Problem& problem, const Options& options);

/// The same, in the scaled variable.
std::optional<Guess> gcd_guess(const Problem& problem, const Options& options);

/// PejRoot with the weights min(1, 1/|a_j|) and a fixed leading coefficient.
Guess refine_with_paper_weights(const ScaledPolynomial& p, Guess start, const Options& options);

Guess scaled_guess(const ScaledPolynomial& p, const Structure& structure);

}  // namespace multroot
