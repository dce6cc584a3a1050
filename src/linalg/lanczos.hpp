#pragma once

#include <functional>
#include <span>

#include "number/scalar.hpp"

namespace multroot {

/// The largest eigenvalue, to about five digits, of the positive semidefinite operator that
/// `apply` applies in place to vectors of length `size`, by Lanczos's iteration. T is double or Complex.
template <class T>
double largest_eigenvalue(int size, const std::function<void(std::span<T>)>& apply);

}  // namespace multroot
