#include "pejroot/real_jacobian.hpp"

#include <numbers>

#include "pejroot/coefficient_operator.hpp"

namespace multroot {

std::optional<std::vector<int>> conjugate_partners(const ScaledPolynomial& p, const Guess& guess) {
  if (!p.real) return std::nullopt;
  const int k = count(guess.roots);
  std::vector<int> partners(k, -1);
  for (int i = 0; i < k; ++i) {
    const Complex image = std::conj(rounded(guess.roots[i]));
    for (int j = i; partners[i] < 0; ++j) {
      if (j == k) return std::nullopt;
      if (rounded(guess.roots[j]) != image || partners[j] >= 0) continue;
      if (guess.multiplicities[j] != guess.multiplicities[i]) return std::nullopt;
      partners[i] = j;
      partners[j] = i;
    }
  }
  return partners;
}

void fill_real_jacobian(const ScaledPolynomial& p, std::span<const Complex> g, const Guess& guess,
                        std::span<const int> partners, std::span<const double> weights,
                        Matrix<double>& jacobian) {
  std::vector<Complex> quotient(p.degree + 1);
  for (int i = 0; i < count(guess.roots); ++i) {
    if (partners[i] < i) continue;
    const bool pair = partners[i] > i;
    const Complex z = rounded(guess.roots[i]);
    deflate(p, g, z, root_scale(p, z), quotient);
    const double factor = -guess.multiplicities[i] * (pair ? std::numbers::sqrt2 : 1);
    for (int j = 0; j <= p.degree; ++j) {
      jacobian(j, i) = quotient[j].real() * (factor * weights[j]);
      if (pair) jacobian(j, partners[i]) = -quotient[j].imag() * (factor * weights[j]);
    }
  }
}

Complex move_of_root(std::span<const double> x, std::span<const int> partners, int i) {
  const int j = partners[i];
  if (j == i) return x[i];
  return (i < j ? Complex(x[i], x[j]) : Complex(x[j], -x[i])) / std::numbers::sqrt2;
}

}  // namespace multroot
