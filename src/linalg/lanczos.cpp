#include "linalg/lanczos.hpp"

#include <array>
#include <vector>

#include "linalg/norm.hpp"

namespace multroot {
namespace {

constexpr int kMaxSteps = 60;
constexpr int kMaxNewtonSteps = 50;
/// A step that raises the estimate by less than this fraction is the last.
constexpr double kSettled = 1e-5;

/// The largest eigenvalue of a symmetric tridiagonal matrix, by Newton's method on its determinant,
/// which descends steadily from any x above it. below[i] joins rows i-1 and i.
double largest_of_tridiagonal(std::span<const double> diagonal, std::span<const double> below, double x) {
  for (int step = 0; step < kMaxNewtonSteps; ++step) {
    double inverse = 0;  // of the last pivot of x I - T
    double slope = 0;    // that pivot's derivative
    double sum = 0;
    for (int i = 0; i < count(diagonal); ++i) {
      const double ratio = below[i] * inverse;
      const double pivot = x - diagonal[i] - below[i] * ratio;
      if (!(pivot > 0)) return x;
      slope = 1 + ratio * ratio * slope;
      inverse = 1 / pivot;
      sum += slope * inverse;
    }
    x -= 1 / sum;
    if (!(1 / sum > 0.01 * kSettled * x)) break;
  }
  return x;
}

}  // namespace

double largest_eigenvalue(int size, const std::function<void(std::span<Complex>)>& apply) {
  std::vector<Complex> previous(size);
  std::vector<Complex> current(size);
  std::vector<Complex> next(size);
  for (int i = 0; i < size; ++i) next[i] = {patternless(2 * i), patternless(2 * i + 1)};
  std::array<double, kMaxSteps> diagonal{};
  std::array<double, kMaxSteps> below{};
  double estimate = 0;
  for (int step = 0; step < std::min(size, kMaxSteps); ++step) {
    const double norm = norm2<Complex>(next);
    if (!(norm > kSettled * kSettled * estimate)) break;
    below[step] = step == 0 ? 0 : norm;
    previous.swap(current);
    for (int i = 0; i < size; ++i) current[i] = next[i] *= 1 / norm;
    apply(next);
    double along = 0;
    for (int i = 0; i < size; ++i) along += times(std::conj(current[i]), next[i]).real();
    for (int i = 0; i < size; ++i) next[i] -= along * current[i] + below[step] * previous[i];
    diagonal[step] = along;

    // The new row raises the eigenvalue no higher than that of this 2 x 2 matrix.
    const double ceiling = (estimate + along) / 2 + modulus(Complex((estimate - along) / 2, below[step]));
    const double before = estimate;
    estimate = largest_of_tridiagonal(std::span(diagonal).first(step + 1), below, ceiling);
    if (!(estimate - before > kSettled * estimate)) break;
  }
  return estimate;
}

}  // namespace multroot
