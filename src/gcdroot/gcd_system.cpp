#include "gcdroot/gcd_system.hpp"

#include "gcdroot/balance.hpp"
#include "poly/arithmetic.hpp"

namespace multroot {

template <class T>
GcdSystem<T> make_gcd_system(std::span<const T> f) {
  const double degree = count(f) - 1;
  const std::vector<double> sizes = newton_polygon(f);
  GcdSystem<T> system{{f.begin(), f.end()}, derivative(f), sizes, derivative<double>(sizes)};
  for (T& entry : system.g) entry /= degree;
  for (double& weight : system.f_weights) weight = 1 / weight;
  for (double& weight : system.g_weights) weight = degree / weight;
  return system;
}

template GcdSystem<double> make_gcd_system(std::span<const double>);
template GcdSystem<Complex> make_gcd_system(std::span<const Complex>);

}  // namespace multroot
