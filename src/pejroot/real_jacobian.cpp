#include "pejroot/real_jacobian.hpp"

#include <numbers>

#include "pejroot/coefficient_operator.hpp"
#include "poly/geometry.hpp"

namespace multroot {

std::optional<std::vector<int>> conjugate_partners(const ScaledPolynomial& p, const Guess& guess) {
  const std::vector<Complex> z = rounded(guess.roots);
  if (!p.real || !std::ranges::all_of(z, [](Complex root) { return is_finite(root); })) return std::nullopt;
  std::vector<int> partners = mirror_images(z);
  for (int i = 0; i < count(z); ++i) {
    const int j = partners[i];
    if (z[j] != std::conj(z[i]) || guess.multiplicities[j] != guess.multiplicities[i]) return std::nullopt;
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
