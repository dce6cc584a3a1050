#include "routes/powers.hpp"

#include <algorithm>

#include "aberth/aberth.hpp"

namespace multroot {

// p q' m = p' q gives each term of the series q = p^(1/m) from those before it. For a power the series ends.
std::optional<Guess> guess_from_power(const ScaledPolynomial& p, int m, double level) {
  if (p.degree % m != 0 || !p.plain) return std::nullopt;
  const int k = p.degree / m;
  const auto monic = [&](Complex in_units, int j) {
    return shifted(in_units, p.exponent[j] - p.exponent[0]) / rounded(p.coefficients[0]);
  };
  std::vector<Complex> a(k + 2);
  std::vector<Complex> q(k + 2, 1);
  std::vector<double> noise(k + 2);
  std::vector<double> error(k + 2);  // of q, to first order
  for (int j = 1; j <= k + 1; ++j) {
    a[j] = monic(rounded(p.coefficients[j]), j);
    noise[j] = modulus(monic(std::max(p.noise[j], kUnitRoundoff * p.polygon[j]), j));
    q[j] = 0;
    for (int i = 1; i <= j; ++i) {
      const double factor = (i + static_cast<double>(i) / m - j) / j;
      q[j] += factor * times(a[i], q[j - i]);
      error[j] += std::abs(factor) * (noise[i] * modulus(q[j - i]) + modulus(a[i]) * error[j - i]);
    }
  }
  if (!(modulus(q.back()) <= level * error.back())) return std::nullopt;
  q.pop_back();

  Guess guess{{}, std::vector(k, m)};
  for (const Complex z : rough_roots(q)) guess.roots.push_back(to_double_double(z));
  if (count(guess.roots) != k) return std::nullopt;
  return guess;
}

}  // namespace multroot
