#include "pejroot/coefficient_operator.hpp"

#include <algorithm>
#include <numeric>

#include "support/progress.hpp"
#include "support/vectorized.hpp"

namespace multroot {
namespace {

/// For the loops that take O(n) for each factor.
void checkpoint_at(int factor) {
  constexpr int kFactorsPerCheckpoint = 256;
  if (factor % kFactorsPerCheckpoint == kFactorsPerCheckpoint - 1) checkpoint();
}

/// Each root in turn maximises the product of its distances to those before it.
std::vector<int> leja_order(std::span<const ComplexDoubleDouble> roots) {
  const int k = count(roots);
  std::vector<int> order(k);
  std::iota(order.begin(), order.end(), 0);
  std::vector<double> re(k);
  std::vector<double> im(k);
  // Sums of logarithms. The bits of a positive double, read as an integer, are its logarithm to within a
  // tenth, which is enough here.
  std::vector<std::int64_t> score(k);
  for (int i = 0; i < k; ++i) {
    re[i] = roots[i].re.hi;
    im[i] = roots[i].im.hi;
  }
  vectorized([&] {
    Complex last = 0;
    for (int done = 0; done < k; ++done) {
      checkpoint_at(done);
      std::int64_t top = 0;
      for (int i = done; i < k; ++i) {
        score[i] += std::bit_cast<std::int64_t>(squared(Complex(re[i], im[i]) - last)) >> 32;
        top = std::max(top, score[i]);
      }
      const auto best = std::find(score.begin() + done, score.end() - 1, top) - score.begin();
      last = {re[best], im[best]};
      std::swap(order[done], order[best]);
      re[best] = re[done];
      im[best] = im[done];
      score[best] = score[done];
      if (done == 0) std::ranges::fill(score, 0);  // The origin only served to pick the first.
    }
  });
  return order;
}

/// Double-double complex coefficients as four arrays of doubles, so that loops over them are vectorised.
/// Index -1 holds a zero, and so does the padding up to a multiple of kWidth.
class Parts {
 public:
  static constexpr int kWidth = 8;

  Parts(double* storage, long stride) : first_(storage + kWidth), stride_(stride) {}
  [[nodiscard]] ComplexDoubleDouble get(long j) const {
    return {{first_[j], first_[stride_ + j]}, {first_[2 * stride_ + j], first_[3 * stride_ + j]}};
  }
  void set(long j, const ComplexDoubleDouble& z) {
    first_[j] = z.re.hi;
    first_[stride_ + j] = z.re.lo;
    first_[2 * stride_ + j] = z.im.hi;
    first_[3 * stride_ + j] = z.im.lo;
  }

 private:
  double* first_;
  long stride_;
};

std::vector<ComplexDoubleDouble> expand_plain(const ScaledPolynomial& p, const ComplexDoubleDouble& lead,
                                              std::span<const ComplexDoubleDouble> roots,
                                              std::span<const int> order) {
  const long stride = (p.degree / Parts::kWidth + 2L) * Parts::kWidth;
  std::vector<double> storage(8 * stride);
  std::vector<ComplexDoubleDouble> product(p.degree + 1);
  vectorized([&] {
    Parts from(storage.data(), stride);
    Parts to(&storage[4 * stride], stride);
    from.set(0, shifted(lead, p.exponent[0]));
    for (int t = 0; t < p.degree; ++t) {
      const ComplexDoubleDouble factor = -roots[order[t]];
      const long length = ((t + 1L) / Parts::kWidth + 1) * Parts::kWidth;
      MULTROOT_INDEPENDENT_ITERATIONS
      for (long j = 0; j < length; ++j) to.set(j, multiply_add(factor, from.get(j - 1), from.get(j)));
      std::swap(from, to);
      checkpoint_at(t);
    }
    for (int j = 0; j <= p.degree; ++j) product[j] = shifted(from.get(j), -p.exponent[j]);
  });
  return product;
}

std::vector<ComplexDoubleDouble> expand_wide(const ScaledPolynomial& p, const ComplexDoubleDouble& lead,
                                             std::span<const ComplexDoubleDouble> roots,
                                             std::span<const int> order) {
  const std::vector<ExtendedComplex> wide = expand_extended(extend(lead, p.exponent[0]), roots, order);
  std::vector<ComplexDoubleDouble> product(p.degree + 1);
  for (int j = 0; j <= p.degree; ++j) product[j] = in_units(wide[j], p.exponent[j]);
  return product;
}

}  // namespace

std::vector<int> factor_order(const Guess& guess) {
  std::vector<int> leja = leja_order(guess.roots);
  const int n = std::reduce(guess.multiplicities.begin(), guess.multiplicities.end());
  if (std::ranges::all_of(guess.multiplicities, [](int m) { return m == 1; })) return leja;
  std::vector<std::pair<double, int>> places;
  places.reserve(n);
  for (int rank = 0; rank < count(leja); ++rank) {
    const int m = guess.multiplicities[leja[rank]];
    for (int t = 0; t < m; ++t) places.emplace_back((t + (rank + 0.5) / count(leja)) / m, leja[rank]);
  }
  std::ranges::sort(places);
  std::vector<int> order(n);
  std::ranges::transform(places, order.begin(), &std::pair<double, int>::second);
  return order;
}

std::vector<ExtendedComplex> expand_extended(const ExtendedComplex& lead,
                                             std::span<const ComplexDoubleDouble> roots,
                                             std::span<const int> order) {
  std::vector<ExtendedComplex> product(order.size() + 1);
  product[0] = lead;
  vectorized([&] {
    for (int t = 0; t < count(order); ++t) {
      const ExtendedComplex factor = extend(-roots[order[t]]);
      for (int j = t + 1; j > 0; --j) product[j] = multiply_add(factor, product[j - 1], product[j]);
      checkpoint_at(t);
    }
  });
  return product;
}

std::vector<ComplexDoubleDouble> expand(const ScaledPolynomial& p, const ComplexDoubleDouble& lead,
                                        std::span<const ComplexDoubleDouble> roots,
                                        std::span<const int> order) {
  return p.plain ? expand_plain(p, lead, roots, order) : expand_wide(p, lead, roots, order);
}

void deflate(const ScaledPolynomial& p, std::span<const Complex> g, Complex z, double scale,
             std::span<Complex> quotient) {
  const int n = p.degree;
  const auto larger = std::ranges::lower_bound(p.radii, modulus(z), std::greater()) - p.radii.begin();
  quotient[0] = 0;
  for (int j = 1; j <= larger; ++j) {
    quotient[j] = g[j - 1] * (scale * p.step[j]) + times(z * p.step[j], quotient[j - 1]);
  }
  if (larger == n) return;
  const Complex inverse = reciprocal(z);
  const Complex scaled_inverse = inverse * scale;
  quotient[n] = -times(g[n], scaled_inverse);
  for (int j = n - 1; j > larger; --j) {
    quotient[j] = times(inverse * (1 / p.step[j + 1]), quotient[j + 1]) - times(g[j], scaled_inverse);
  }
}

double root_scale(const ScaledPolynomial& p, Complex z) { return std::max(modulus(z), p.radii.back()); }

void fill_jacobian(const ScaledPolynomial& p, std::span<const Complex> g, const Guess& guess,
                   std::span<const double> weights, Matrix<Complex>& jacobian) {
  for (int i = 0; i < count(guess.roots); ++i) {
    const Complex z = rounded(guess.roots[i]);
    const std::span<Complex> column = jacobian.column(i);
    deflate(p, g, z, root_scale(p, z), column);
    for (int j = 0; j <= p.degree; ++j) column[j] *= -guess.multiplicities[i] * weights[j];
  }
}

}  // namespace multroot
