// The condition number on graded input, against Definition 3.5 worked out in thousands of bits.
#include <gmpxx.h>

#include "linalg/lapack.hpp"
#include "pejroot/figures.hpp"
#include "support/known.hpp"

namespace multroot {
namespace {

constexpr int kBits = 8000;

struct Big {
  mpf_class re{0, kBits};
  mpf_class im{0, kBits};
};

template <class Re, class Im>
Big big(const Re& re, const Im& im) {
  return {mpf_class(re, kBits), mpf_class(im, kBits)};
}
Big big(Complex z) { return big(z.real(), z.imag()); }
Big operator+(const Big& a, const Big& b) { return big(a.re + b.re, a.im + b.im); }
Big operator-(const Big& a, const Big& b) { return big(a.re - b.re, a.im - b.im); }
Big operator*(const Big& a, const Big& b) {
  return big(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
}
Big conj(const Big& a) { return big(a.re, -a.im); }
Big inverse(const Big& a) { return conj(a) * big(1 / (a * conj(a)).re, 0); }

/// The monic product, with one factor of root `lowered` left out.
std::vector<Big> product(const Structure& s, int lowered = -1) {
  std::vector<Big> c{big(1)};
  for (int i = 0; i < count(s.roots); ++i) {
    for (int t = i == lowered ? 1 : 0; t < s.multiplicities[i]; ++t) {
      c.emplace_back();
      for (int j = count(c) - 1; j > 0; --j) c[j] = c[j] - big(s.roots[i]) * c[j - 1];
    }
  }
  return c;
}

/// J^H W^2 J, from equations (12) and (14).
Matrix<Big> gram_matrix(const Structure& s) {
  const int k = count(s.roots);
  const std::vector<Big> a = product(s);
  std::vector<std::vector<Big>> columns(k);
  for (int i = 0; i < k; ++i) columns[i] = product(s, i);
  Matrix<Big> gram(k, k);
  for (int j = 1; j < count(a); ++j) {
    const Big square = a[j] * conj(a[j]);
    const Big weight = square.re > 1 ? inverse(square) : big(1);
    for (int r = 0; r < k; ++r) {
      const Big left = conj(columns[r][j - 1]) * weight * big(s.multiplicities[r]);
      for (int c = 0; c < k; ++c)
        gram(r, c) = gram(r, c) + left * columns[c][j - 1] * big(s.multiplicities[c]);
    }
  }
  return gram;
}

/// Gauss-Jordan elimination in place, which needs no pivoting on a positive definite matrix.
void invert(Matrix<Big>& a) {
  for (int p = 0; p < a.rows(); ++p) {
    const Big scale = inverse(std::exchange(a(p, p), big(1)));
    for (int c = 0; c < a.rows(); ++c) a(p, c) = a(p, c) * scale;
    for (int r = 0; r < a.rows(); ++r) {
      if (r == p) continue;
      const Big factor = std::exchange(a(r, p), {});
      for (int c = 0; c < a.rows(); ++c) a(r, c) = a(r, c) - factor * a(p, c);
    }
  }
}

/// The largest eigenvalue of the inverse is well conditioned, so doubles serve for that last step.
double by_definition(const Structure& s) {
  Matrix<Big> gram = gram_matrix(s);
  invert(gram);
  Matrix<Complex> plain(gram.rows(), gram.rows());
  for (int r = 0; r < gram.rows(); ++r) {
    for (int c = 0; c < gram.rows(); ++c) plain(r, c) = {gram(r, c).re.get_d(), gram(r, c).im.get_d()};
  }
  double largest = 0;
  for (const Complex value : lapack::geev(std::move(plain))) largest = std::max(largest, value.real());
  return std::sqrt(largest);
}

ExtendedReal to_extended(const mpf_class& x) {
  long exponent = 0;
  const double mantissa = mpf_get_d_2exp(&exponent, x.get_mpf_t());
  return extend(DoubleDouble{mantissa}, static_cast<int>(exponent));
}

double computed(const Structure& s, int zeros) {
  std::vector<ExtendedComplex> c;
  for (const Big& a : product(s)) c.push_back(make_complex(to_extended(a.re), to_extended(a.im)));
  const ScaledPolynomial p = make_scaled(c);
  const Guess guess = known::guess(p, s);
  return Figures(p, zeros, guess).condition_number();
}

/// Draws structures from `family`, some with a root at zero, and compares those whose figure is below 1e14.
template <class Family>
void compare_with_definition(const Family& family) {
  known::Random random(4);
  int compared = 0;
  for (int trial = 0; trial < 60; ++trial) {
    Structure s = family(random, 1 + trial % 3);
    const int zeros = std::max(0, random.integer(-3, 2));
    const double found = computed(s, zeros);
    if (zeros > 0) {
      s.roots.emplace_back(0);
      s.multiplicities.push_back(zeros);
    }
    const double expected = by_definition(s);
    if (expected > 1e14) continue;
    ++compared;
    EXPECT_NEAR(found / expected, 1, 0.02) << "trial " << trial;
  }
  EXPECT_GT(compared, 25);
}

TEST(GradedCondition, MatchesTheDefinitionForRootsOfOneLargeOrSmallScale) {
  compare_with_definition([](known::Random& random, int highest) {
    Structure s = random.structure(random.integer(2, 6), highest, 0.05);
    const double scale = std::pow(10, random.uniform(-3, 11));
    for (Complex& z : s.roots) z *= scale;
    return s;
  });
}

TEST(GradedCondition, MatchesTheDefinitionForRootsOfManyScales) {
  compare_with_definition([](known::Random& random, int highest) {
    Structure s = random.structure(random.integer(2, 6), highest, 0.05);
    for (Complex& z : s.roots) z *= std::pow(10, random.uniform(-6, 10));
    return s;
  });
}

TEST(GradedCondition, MatchesTheDefinitionWhereZeroCoefficientsStandBetweenHugeOnes) {
  compare_with_definition([](known::Random& random, int highest) {
    Structure s;
    const int symmetry = 2 * random.integer(1, 2);
    for (int ring = random.integer(1, 2); ring > 0; --ring) {
      Complex z = std::polar(std::pow(10, random.uniform(-2, 8)), random.uniform(0, 1));
      for (int i = 0; i < symmetry; ++i) s.roots.push_back(z *= symmetry == 2 ? -1 : Complex(0, 1));
      s.multiplicities.resize(s.roots.size(), random.integer(1, highest));
    }
    return s;
  });
}

TEST(GradedCondition, InRealArithmeticMatchesTheDefinition) {
  Structure s{{0.5, -1.25}, {3, 1}};
  for (int i = 1; i <= 9; ++i) {
    const Complex z = std::polar(0.9 + 0.02 * i, 0.3 * i);
    s.roots.insert(s.roots.end(), {z, std::conj(z)});
    s.multiplicities.resize(s.roots.size(), 1 + i % 2);
  }
  EXPECT_NEAR(computed(s, 0) / by_definition(s), 1, 1e-3);
}

TEST(GradedCondition, IsWhatASolveReports) {
  const std::vector<std::pair<const char*, double>> cases{
      {"x^4 + 2*10^16*x^2 + 10^32", 3.16e7}, {"x^8 - 2*10^12*x^4 + 10^24", 224}, {"x^100 - 10^141", 2.57}};
  for (const auto& [text, expected] : cases) {
    EXPECT_NEAR(solve(read_polynomial(text)).condition_number / expected, 1, 0.005) << text;
  }
}

}  // namespace
}  // namespace multroot
