#include "select/simple_fit.hpp"

#include <algorithm>
#include <numbers>
#include <numeric>
#include <utility>

#include "select/log_sum.hpp"

namespace multroot {
namespace {

/// Moduli that differ by less than this part over the degree share one sum of errors, which is then good to
/// this part too. At high degree most roots lie that close to one circle.
constexpr double kSameModulus = 0.02;
/// A term of the Newton polygon's polynomial under this part of the largest is left out.
constexpr double kNegligibleTerm = 1e-18;

/// The norm of the terms errors_j r^(n-j), as a part of the sum of the polygon's terms. Both sums start at
/// the polygon's largest term, so that nothing overflows.
template <int Power>
double relative_error_at(const ScaledPolynomial& p, std::span<const double> relative_errors, double r) {
  const auto raised = [](double x) { return Power == 1 ? x : x * x; };
  const auto top = static_cast<int>(std::ranges::lower_bound(p.radii, r, std::greater()) - p.radii.begin());
  double sum = raised(relative_errors[top]);
  double size = 1;
  double term = 1;
  for (int j = top + 1; j <= p.degree && term > kNegligibleTerm; ++j) {
    size += term *= p.radii[j - 1] / r;
    sum += raised(term * relative_errors[j]);
  }
  term = 1;
  for (int j = top - 1; j >= 0 && term > kNegligibleTerm; --j) {
    size += term *= r / p.radii[j];
    sum += raised(term * relative_errors[j]);
  }
  return (Power == 1 ? sum : std::sqrt(sum)) / size;
}

/// log |det| of the coefficients after the first, in their units, by the roots. It is Vandermonde's
/// determinant times a_0^n, and the product of all |p'(z_i)| is Vandermonde's squared times a_0^n.
double log_determinant(const ScaledPolynomial& p, const SimpleRoots& found) {
  LogProduct slopes;
  LogProduct outside;
  double exponent = static_cast<double>(p.degree) * p.exponent[0];
  for (int i = 0; i < p.degree; ++i) {
    const double radius = modulus(rounded(found.roots[i]));
    slopes.multiply(p.polygon[0] * modulus(found.evaluations[i].slope) / radius);
    outside.multiply(std::max(1.0, radius));
    exponent += found.evaluations[i].exponent - 2.0 * p.exponent[i + 1];
  }
  return (slopes.log() + p.degree * outside.log() + std::numbers::ln2 * exponent) / 2;
}

}  // namespace

SimpleFit::SimpleFit(const ScaledPolynomial& p, SimpleRoots simple)
    : Fit(p, {simple.roots, std::vector<int>(p.degree, 1)}, simple.converged),
      p_(p),
      found_(std::move(simple)),
      by_modulus_(p.degree),
      log_determinant_(log_determinant(p, found_)) {
  for (int i = 0; i < p.degree; ++i) found_.reach[i] += modulus(rounded(guess.roots[i] - found_.roots[i]));
  std::iota(by_modulus_.begin(), by_modulus_.end(), 0);
  std::ranges::sort(by_modulus_, {}, [&](int i) { return squared(roots[i]); });
}

template <int Power>
std::vector<double> SimpleFit::moves(std::span<const double> errors) const {
  std::vector<double> relative_errors(errors.size());
  for (int j = 0; j <= p_.degree; ++j) relative_errors[j] = errors[j] / p_.polygon[j];
  std::vector<double> moves(p_.degree);
  double summed_at = 0;
  double relative = 0;
  for (const int i : by_modulus_) {
    const double radius = modulus(roots[i]);
    if (!(std::abs(radius - summed_at) * p_.degree < kSameModulus * radius)) {
      relative = relative_error_at<Power>(p_, relative_errors, summed_at = radius);
    }
    const Evaluation<Complex>& at = found_.evaluations[i];
    const double move = radius * (relative * at.size / modulus(at.slope)) + found_.reach[i];
    moves[i] = std::isnan(move) ? kInfinity : move;
  }
  return moves;
}

Linearization SimpleFit::linearize(std::span<const double> deviation) const {
  LogProduct volume;
  for (const double s : deviation) volume.multiply(s);
  volume.multiply(1 / p_.polygon[0]);
  return {.log_volume = volume.log() - log_determinant_, .deviation = moves<2>(deviation)};
}

std::vector<double> SimpleFit::reach(std::span<const double> /*deviation*/,
                                     std::span<const double> limit) const {
  return moves<1>(limit);
}

}  // namespace multroot
