#include "pejroot/graded_condition.hpp"

#include <algorithm>
#include <functional>
#include <utility>
#include <vector>

#include "linalg/graded_qr.hpp"
#include "pejroot/coefficient_operator.hpp"
#include "pejroot/weights.hpp"
#include "poly/geometry.hpp"

namespace multroot {
namespace {

/// Rounding the roots leaves up to this part of its size, for each factor, in a coefficient that should be
/// zero.
constexpr double kRoundingPerFactor = 8 * kUnitRoundoff;
/// Rows are scaled down to this power of two. One so large acts as a constraint, whatever its size.
constexpr double kLargestRow = 900;

/// The coefficients of u, with those that only the rounding of the roots keeps from zero set to zero.
ScaledPolynomial repeated_factors(Guess guess) {
  for (int& m : guess.multiplicities) --m;
  ScaledPolynomial u =
      make_scaled(expand_extended(extend(to_double_double(1)), guess.roots, factor_order(guess)));
  for (int j = 0; j <= u.degree; ++j) {
    if (largest_part(u.coefficients[j]) < kRoundingPerFactor * u.degree * u.polygon[j])
      u.coefficients[j] = {};
  }
  return u;
}

/// log2 of the unit of coefficient j, in the variable that p was made from.

/// log2 of a unit for each coefficient of q: the product of that many of the largest roots.
std::vector<double> log2_units_of_q(std::span<const Complex> z) {
  std::vector<double> sizes(z.size());
  std::ranges::transform(z, sizes.begin(), [](Complex root) { return std::log2(modulus(root)); });
  std::ranges::sort(sizes, std::greater());
  std::vector<double> units(z.size());
  for (int c = 1; c < count(z); ++c) units[c] = units[c - 1] + sizes[c - 1];
  return units;
}

/// W times the convolution matrix of u. Row r is for the coefficient r + 1 of the monic p in the user's
/// variable.
Matrix<Complex> weighted_convolution(const ScaledPolynomial& p, const ScaledPolynomial& u,
                                     std::span<const double> q_units) {
  Matrix<Complex> matrix(u.degree + count(q_units), count(q_units));
  for (int r = 0; r < matrix.rows(); ++r) {
    const double coefficient = r < p.degree ? log2_monic_coefficient(p, r + 1) : 0;
    const double row = r * p.x_exponent - std::max(0.0, coefficient);
    const auto log2_scale = [&](int c) { return row + users_unit(u, r - c) + q_units[c]; };
    const int first = std::max(0, r - u.degree);
    const int last = std::min(r, matrix.columns() - 1);
    double excess = 0;
    for (int c = first; c <= last; ++c) excess = std::max(excess, log2_scale(c) - kLargestRow);
    for (int c = first; c <= last; ++c) {
      matrix(r, c) = rounded(u.coefficients[r - c]) * std::exp2(log2_scale(c) - excess);
    }
  }
  return matrix;
}

/// Takes q to dz, but for a phase in each row.
Matrix<Complex> moves_of_roots(std::span<const Complex> z, std::span<const int> multiplicities,
                               std::span<const double> q_units) {
  const int k = count(z);
  const std::vector<double> slopes = log2_distance_products(z);
  Matrix<Complex> matrix(k, k);
  for (int i = 0; i < k; ++i) {
    const Complex turn = z[i] == 0.0 ? 1 : z[i] / modulus(z[i]);
    Complex phase = 1;
    double log2_size = -slopes[i];
    for (int c = k - 1; c >= 0; --c) {
      matrix(i, c) = phase * (std::exp2(log2_size + q_units[c]) / multiplicities[i]);
      phase = times(phase, turn);
      log2_size += std::log2(modulus(z[i]));
    }
  }
  return matrix;
}

}  // namespace

double graded_condition_number(const ScaledPolynomial& p, int zeros, const Guess& guess) {
  std::vector<Complex> z = rounded(guess.roots);
  if (!std::ranges::all_of(z, [](Complex root) { return is_finite(root) && root != 0.0; })) return kInfinity;
  std::vector<int> multiplicities = guess.multiplicities;
  if (zeros > 0) {  // Its repeated factors only add rows of zeros.
    z.emplace_back(0);
    multiplicities.push_back(zeros);
  }
  const std::vector<double> q_units = log2_units_of_q(z);
  return norm_times_pseudoinverse(moves_of_roots(z, multiplicities, q_units),
                                  weighted_convolution(p, repeated_factors(guess), q_units));
}

}  // namespace multroot
