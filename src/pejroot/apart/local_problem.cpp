#include "pejroot/apart/local_problem.hpp"

#include <algorithm>
#include <functional>

#include "linalg/norm.hpp"
#include "support/vectorized.hpp"

namespace multroot {
namespace {

/// A term under this part of the largest is left out. It is the square of double-double's precision, since a
/// residual may exceed the noise by that much, and the polynomials P grow towards the ends.
constexpr double kNegligibleTerm = 0x1p-200;

/// Makes v orthonormal to the earlier vectors, which lie one after another, and returns its length before
/// scaling.
double orthonormalize(std::span<double> v, std::span<const double> earlier) {
  for (; !earlier.empty(); earlier = earlier.subspan(v.size())) {
    double along = 0;
#pragma omp simd reduction(+ : along)
    for (std::size_t j = 0; j < v.size(); ++j) along += earlier[j] * v[j];
    for (std::size_t j = 0; j < v.size(); ++j) v[j] -= along * earlier[j];
  }
  const double length = norm2<double>(v);
  for (double& entry : v) entry *= 1 / length;
  return length;
}

}  // namespace

LocalProblem::LocalProblem(const ScaledPolynomial& p, Complex z, int multiplicity,
                           const Extended<Complex>& cofactor, std::span<const double> deviation)
    : z_(z), deviation_(deviation), responses_(multiplicity) {
  bases_ = choose_terms(p);
  for (int j = 0; j < size_; ++j) bases_[j] *= deviation[first_ + j];
  bases_.resize(bases_.size() * multiplicity);

  // z^m times the cofactor, in units of the top term. A monic P of degree a reads a! times this from b_(m-a)
  // = 1.
  Complex response = in_units(cofactor * power(extend(z), multiplicity) / power(extend(z), p.degree - top_),
                              p.exponent[top_]);
  vectorized([&] {
    for (int a = 0; a < multiplicity; ++a) {
      const std::span<double> done = std::span(bases_).first(static_cast<std::size_t>(a) * size_);
      const std::span<double> next = std::span(bases_).subspan(done.size(), size_);
      for (int j = 0; a > 0 && j < size_; ++j) next[j] = (top_ - first_ - j) * done[done.size() - size_ + j];
      response *= std::max(a, 1) / orthonormalize(next, done);
      responses_[multiplicity - 1 - a] = response;
    }
  });
}

/// Returns the size at |z| of one unit of each coefficient, as a part of the top one. Going outwards from the
/// polygon's largest term, nothing overflows.
std::vector<double> LocalProblem::choose_terms(const ScaledPolynomial& p) {
  const double radius = modulus(z_);
  top_ = static_cast<int>(std::ranges::lower_bound(p.radii, radius, std::greater()) - p.radii.begin());
  std::vector<double> terms{1};
  terms.reserve((p.degree + 1) * responses_.size());
  for (first_ = top_; first_ > 0 && terms.back() > kNegligibleTerm; --first_) {
    terms.push_back(terms.back() * (radius * p.step[first_]));
  }
  std::ranges::reverse(terms);
  for (int j = top_ + 1; j <= p.degree && terms.back() > kNegligibleTerm; ++j) {
    terms.push_back(terms.back() * (1 / (radius * p.step[j])));
  }
  size_ = count(terms);
  return terms;
}

std::span<const double> LocalProblem::basis(int order) const {
  return std::span(bases_).subspan((responses_.size() - order) * size_, size_);
}

std::vector<Complex> LocalProblem::read(std::span<const Complex> e) const {
  const Complex turn = std::conj(z_) / modulus(z_);
  Complex phase = in_units(power(extend(std::conj(turn)), top_ - first_));
  std::vector<Complex> turned(size_);
  for (int j = 0; j < size_; ++j) {
    turned[j] = times(e[first_ + j], phase) * (1 / deviation_[first_ + j]);
    phase = times(phase, turn);
  }
  std::vector<Complex> readings(responses_.size());
  for (int order = 1; order <= count(readings); ++order) {
    const std::span<const double> weights = basis(order);
    Complex sum = 0;
    for (int j = 0; j < size_; ++j) sum += weights[j] * turned[j];
    readings[order - 1] = sum;
  }
  return readings;
}

double LocalProblem::largest_reading(std::span<const double> limit) const {
  const std::span<const double> weights = basis(1);
  double sum = 0;
  for (int j = 0; j < size_; ++j) sum += std::abs(weights[j]) * (limit[first_ + j] / deviation_[first_ + j]);
  return sum;
}

// By equation (14), a move dz changes G by -m dz G / (x - z).
Complex LocalProblem::move(Complex reading) const {
  return z_ * reading / (static_cast<double>(responses_.size()) * response(1));
}

Extended<Complex> cofactor_at(const ScaledPolynomial& p, Complex lead, const Guess& guess, int i) {
  Extended<Complex> product = extend(lead, p.exponent[0]);
  const Complex z = rounded(guess.roots[i]);
  for (int j = 0; j < count(guess.roots); ++j) {
    if (j != i) product = product * power(extend(z - rounded(guess.roots[j])), guess.multiplicities[j]);
  }
  return product;
}

}  // namespace multroot
