// Least squares in double-double, for systems whose condition number is past 1e16. This is the one
// factorisation written here, because LAPACK has nothing finer than a double.
#pragma once

#include <span>
#include <vector>

#include "linalg/matrix.hpp"
#include "number/lanes.hpp"

namespace multroot {

/// Entry i is lane i % kLanes of block i / kLanes; unused lanes hold zero.
using DoubleDoubleColumn = std::vector<Lanes<ComplexDoubleDouble>>;

struct DoubleDoubleSolution {
  std::vector<Complex> x;
  std::vector<Complex> residual;  ///< b - A x
  Matrix<Complex> r;              ///< the R of A = QR
};

/// Modified Gram-Schmidt on the columns of A and then b, which comes last. Overwrites them all.
DoubleDoubleSolution solve_precisely(std::span<DoubleDoubleColumn> columns);

}  // namespace multroot
