#include "gcdroot/gcd_system.hpp"

#include <cmath>

#include "poly/arithmetic.hpp"

namespace multroot {
namespace {

template <class T>
std::vector<double> newton_polygon(std::span<const T> f) {
  std::vector<double> height(f.size());
  std::vector<int> hull;
  const auto slope = [&](int a, int b) { return (height[b] - height[a]) / (b - a); };
  for (int i = 0; i < count(f); ++i) {
    if (f[i] == T{}) continue;
    height[i] = std::log2(modulus(f[i]));
    while (hull.size() > 1 && slope(hull[hull.size() - 2], hull.back()) <= slope(hull.back(), i))
      hull.pop_back();
    hull.push_back(i);
  }
  for (int h = 1; h < count(hull); ++h) {
    for (int i = hull[h - 1] + 1; i < hull[h]; ++i) height[i] = height[i - 1] + slope(hull[h - 1], hull[h]);
  }
  for (double& entry : height) entry = std::exp2(entry);
  return height;
}

}  // namespace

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
