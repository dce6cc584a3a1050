// The Jacobian of a real polynomial in real unknowns, whose QR takes a quarter of the time and half the
// memory.
//
// A real root is one unknown. A conjugate pair i < j is two: root i moves by (x_i + i x_j) / sqrt 2.
// That change of unknowns is unitary, so the singular values are those of the complex Jacobian.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "linalg/matrix.hpp"
#include "poly/scaled.hpp"

namespace multroot {

/// For each root, the index of its exact conjugate, which is its own if it is real. Nothing unless p is
/// real and every root has a conjugate of its own multiplicity.
std::optional<std::vector<int>> conjugate_partners(const ScaledPolynomial& p, const Guess& guess);

/// As fill_jacobian, in the real unknowns.
void fill_real_jacobian(const ScaledPolynomial& p, std::span<const Complex> g, const Guess& guess,
                        std::span<const int> partners, std::span<const double> weights,
                        Matrix<double>& jacobian);

/// The move of root i that the real unknowns x stand for.
Complex move_of_root(std::span<const double> x, std::span<const int> partners, int i);

}  // namespace multroot
