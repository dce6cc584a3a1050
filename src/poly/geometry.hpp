// Distances, nearest neighbours and conjugate pairs among points of the complex plane.
#pragma once

#include <span>
#include <vector>

#include "poly/scaled.hpp"

namespace multroot {

struct Neighbour {
  int index = -1;
  double distance = kInfinity;
};

/// Needs at least one point.
ComplexDoubleDouble mean_of(std::span<const ComplexDoubleDouble> points);

/// For each point, the nearest of the others.
std::vector<Neighbour> nearest_neighbours(std::span<const Complex> points);

/// For each point, log2 of the product of its distances to the others; minus infinity if one is zero.
std::vector<double> log2_distance_products(std::span<const Complex> points);

/// For each point, its partner under conjugation: itself if it counts as real. Closest pairs first.
std::vector<int> mirror_images(std::span<const Complex> points);

/// Makes real roots exactly real and conjugates exact pairs. Returns false, and changes nothing,
/// if two partners differ in multiplicity.
bool symmetrize(Guess& guess);

}  // namespace multroot
