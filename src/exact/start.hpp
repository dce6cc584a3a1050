// First approximations to the roots of an integer polynomial.
#pragma once

#include <vector>

#include "exact/integer_polynomial.hpp"
#include "multroot/options.hpp"
#include "number/big_float.hpp"

namespace multroot::exact {

/// A polynomial's value, off by less than 2^error plus `rounding_of_products` of its modulus.
struct Value {
  Estimate estimate{};
  Log2 error = kInfinity;
};

/// The relative error of a product of n estimates, each with a few roundings of its own.
inline double rounding_of_products(int n) { return (n + 1) * 0x1p-50; }

struct Start {
  std::vector<BigComplex> points;
  /// At each point; the error is infinite where nothing is known.
  std::vector<Value> values;
};

/// From Aberth's iteration in doubles and double-doubles, or from the Newton polygon if those cannot span the
/// roots. Needs p(0) != 0 and a degree of one or more.
Start starting_points(const IntegerPolynomial& p, const Options& options);

}  // namespace multroot::exact
