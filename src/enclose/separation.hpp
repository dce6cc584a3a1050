// The product of the distances from one point to all others, as vector code.
#pragma once

#include <span>
#include <vector>

#include "enclose/magnitude.hpp"

namespace multroot::enclosing {

struct Separation {
  Magnitude product;    ///< of the distances to the other points
  double crowding = 0;  ///< at least the sum of their reciprocals
};

/// For the points whose indices are `wanted`. All points must differ.
std::vector<Separation> separations(std::span<const Complex> points, std::span<const int> wanted,
                                    int threads);

}  // namespace multroot::enclosing
