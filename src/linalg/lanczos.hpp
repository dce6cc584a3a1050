#pragma once

#include <functional>
#include <span>

#include "number/scalar.hpp"

namespace multroot {

/// The largest eigenvalue, to about five digits, of the positive semidefinite operator that
/// `apply` applies in place to vectors of length `size`.
double largest_eigenvalue(int size, const std::function<void(std::span<Complex>)>& apply);

}  // namespace multroot
