// From the roots of q to those of q(x^g).
#pragma once

#include <vector>

#include "exact/disc.hpp"

namespace multroot::exact {

/// Discs for all x with x^g = y, for the y in a disc. They know as many bits as it does.
/// For a real y, conjugates are exact pairs, and roots on either axis lie exactly on it.
/// `branch` is the argument of the first estimate of y. It keeps the order of the discs when a sharper
/// estimate crosses the negative axis.
std::vector<Disc> radicals(const Disc& y, int g, double branch);

}  // namespace multroot::exact
