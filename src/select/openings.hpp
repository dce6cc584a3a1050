// The directions in which multiple roots open into clusters, and what a QR factorisation says of them.
// `mirror` has the index of each root's conjugate, or its own.
#pragma once

#include <span>
#include <vector>

#include "linalg/matrix.hpp"
#include "select/fit.hpp"

namespace multroot {

/// Lower orders first, since a cluster reaches furthest along them. Conjugates stand side by side.
std::vector<Direction> list_directions(std::span<const int> multiplicities, std::span<const int> mirror);

/// The opening of all multiple roots at once, and then of each alone. The columns of the triangle R, from
/// `first` on, are the `directions` and then the residual. If it is real, a conjugate pair has two real
/// columns.
template <class T>
std::vector<Opening> read_openings(const Matrix<T>& r, int first, const std::vector<Direction>& directions,
                                   std::span<const int> mirror);

}  // namespace multroot
