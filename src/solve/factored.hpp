// A product that was written as one, such as (s + 0.1)^30 (s^2 + 2): its factors are solved, not its
// expansion.
#pragma once

#include <optional>

#include "multroot/result.hpp"
#include "poly/written.hpp"

namespace multroot {

/// Nothing if the polynomial has no factors, if an option speaks of the expanded coefficients, or if doubles
/// cannot hold the roots or tell them apart.
[[nodiscard]] std::optional<Result> solve_factored(const WrittenPolynomial& written, const Options& options);

}  // namespace multroot
