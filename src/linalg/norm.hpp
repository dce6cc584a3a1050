#pragma once

#include <span>

#include "number/scalar.hpp"

namespace multroot {

/// The Euclidean norm, safe from overflow and underflow, for T = double and T = Complex.
template <class T>
double norm2(std::span<const T> x);

}  // namespace multroot
