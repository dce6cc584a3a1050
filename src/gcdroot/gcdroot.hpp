// GcdRoot, Algorithm II of the paper (section 4): the multiplicity structure from a chain of GCDs.
#pragma once

#include <span>

#include "multroot/multroot.hpp"

namespace multroot {

/// A structure whose multiplicities sum to the degree, with rough roots; empty if none was found.
///
/// T is double or Complex. The coefficients run from the highest power down; they are finite, at
/// least two, and the first and last are not zero. Of the options this uses the three thresholds
/// and `trace`.
template <class T>
Structure find_structure_by_gcd(std::span<const T> coefficients, const Options& options);

}  // namespace multroot
