// Multiplicities with no guess.
#pragma once

#include <vector>

#include "exact/integer_polynomial.hpp"

namespace multroot {

/// A normalized polynomial of degree one or more, with simple roots.
struct SquareFreeFactor {
  IntegerPolynomial polynomial;
  int multiplicity = 1;
};

/// Factors with no root in common whose powers multiply to the normalized p, by rising multiplicity.
std::vector<SquareFreeFactor> square_free_factors(IntegerPolynomial p, const Checkpoint& checkpoint = {});

}  // namespace multroot
