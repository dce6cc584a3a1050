// The data and the unknowns of the quadratic GCD system, equation (22): u v = f and u w = g.
#pragma once

#include <span>
#include <vector>

namespace multroot {

template <class T>
struct GcdSystem {
  std::vector<T> f;
  /// f' / deg f. Departure: the paper takes f' itself, which outweighs f as the degree grows.
  std::vector<T> g;
  /// The diagonal of W, in two parts.
  std::vector<double> f_weights;
  std::vector<double> g_weights;
};

template <class T>
struct GcdTriplet {
  std::vector<T> u;
  std::vector<T> v;
  std::vector<T> w;
  /// Equation (29), made relative: |W (u v - f, u w - g)| / |W f|.
  double residual = 0;
};

/// For an f of degree 1 or more whose first and last coefficients are not zero.
///
/// The paper asks only that W bring the coefficients to a similar size. Here each is weighted by
/// the Newton polygon, so that one which is small by cancellation gets no undue weight.
template <class T>
GcdSystem<T> make_gcd_system(std::span<const T> f);

}  // namespace multroot
