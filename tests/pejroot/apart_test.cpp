#include <gmock/gmock.h>

#include "aberth/rings.hpp"
#include "linalg/norm.hpp"
#include "linalg/qr.hpp"
#include "pejroot/apart/analysis.hpp"
#include "pejroot/apart/refine_apart.hpp"
#include "pejroot/coefficient_operator.hpp"
#include "poly/arithmetic.hpp"
#include "poly/geometry.hpp"
#include "support/known.hpp"

namespace multroot {
namespace {

/// A normalised moving average to a power, multiplied out in doubles.
ScaledPolynomial moving_average(int taps, int power) {
  const std::vector<double> average(taps, 1.0 / taps);
  std::vector<double> product{1};
  for (int t = 0; t < power; ++t) product = convolve<double>(product, average);
  std::vector<ExtendedComplex> wide(product.size());
  std::ranges::transform(product, wide.begin(), [](double c) { return extend(to_double_double(c)); });
  ScaledPolynomial p = make_scaled(wide);
  for (const double size : p.polygon) p.noise.push_back(16 * kUnitRoundoff * size);
  return p;
}

Guess guess_from_rings(const ScaledPolynomial& p) {
  const auto groupings = find_rings(find_simple_roots(p, {}), 1e10, kHighestApartMultiplicity);
  Guess guess = centres_of(groupings.at(0));
  symmetrize(guess);
  return guess;
}

LocalAnalysis analyse(const ScaledPolynomial& p, const Refinement& fit) {
  std::vector<Complex> difference = fit.residual;
  for (int j = 0; j <= p.degree; ++j) difference[j] *= p.noise[j];
  return {p, fit.guess, fit.product[0], difference};
}

double distance_to_root_of_unity(const ComplexDoubleDouble& root, int order) {
  const double turn = 2 * std::numbers::pi / order;
  return modulus(rounded(root) - std::polar(1.0, turn * std::round(std::arg(rounded(root)) / turn)));
}

TEST(RootsApart, PowersOfMovingAveragesComeWithinTheirReach) {
  for (const auto& [taps, power] : {std::pair{80, 5}, {300, 4}, {401, 2}}) {
    const ScaledPolynomial p = moving_average(taps, power);
    const Guess start = guess_from_rings(p);
    ASSERT_EQ(start.multiplicities, std::vector(taps - 1, power));
    const std::optional<ApartRefinement> local = refine_apart(p, start, {});
    ASSERT_TRUE(local);
    const Refinement polished = pej_root(p, local->fit.guess, {});
    EXPECT_TRUE(polished.converged);
    EXPECT_LT(level_of(polished.residual), 3);
    for (const Refinement& fit : {local->fit, polished}) {
      const std::vector<double> reach = analyse(p, fit).reach(p.noise, p.noise);
      EXPECT_LT(std::ranges::max(reach), 1e-8);
      for (int i = 0; i < taps - 1; ++i) {
        ASSERT_LT(distance_to_root_of_unity(fit.guess.roots[i], taps), reach[i] + 8 * kUnitRoundoff);
      }
    }
  }
}

// The two problems are the same if no other root is multiple, which checks every factor and sign.
TEST(RootsApart, WithOneMultipleRootTheLocalProblemIsTheWholeOne) {
  known::Random random(5);
  for (int trial = 0; trial < 20; ++trial) {
    Structure s = random.structure(8, 1, 0.2);
    for (Complex& z : s.roots) z *= Complex(30, 1);
    const int m = s.multiplicities[0] = random.integer(2, 5);
    const int k = count(s.roots);
    const ScaledPolynomial p = known::scaled(s);
    const Refinement fit = pej_root(p, known::guess(p, s), {});
    const LocalAnalysis analysis = analyse(p, fit);
    const std::vector<LocalRoot> roots = analysis.roots(p.noise);

    std::vector<double> weights(p.degree + 1);
    std::ranges::transform(p.noise, weights.begin(), [](double noise) { return 1 / noise; });
    Matrix<Complex> jacobian(p.degree + 1, k + 1);
    fill_jacobian(p, fit.product, fit.guess, weights, jacobian);
    for (int j = 0; j <= p.degree; ++j) jacobian(j, k) = fit.product[j] * weights[j];
    const Qr<Complex> qr(jacobian);
    const auto scale = [&](int i) { return i < k ? root_scale(p, rounded(fit.guess.roots[i])) : 1; };
    double log_volume = 0;
    for (int i = 0; i <= k; ++i) log_volume += std::log(scale(i) / modulus(qr.factors()(i, i)));

    EXPECT_THAT(roots[0].openings, testing::SizeIs(m - 1));
    EXPECT_NEAR(misfit_of(roots[0]), squared(qr.solve(fit.residual).residual), 1e-6);
    EXPECT_NEAR(analysis.log_volume(p.noise, roots), log_volume, 1e-6);
    EXPECT_NEAR(roots[0].deviation / (scale(0) * norm2<Complex>(qr.sensitivities().column(0))), 1, 1e-6);
  }
}

TEST(RootsApart, AClosePairShowsInTheMisfitOfItsOwnRootAlone) {
  Structure truth;
  for (int i = 0; i < 20; ++i) truth.roots.push_back(std::polar(1.0, 0.1 + 0.31 * i));
  truth.multiplicities.assign(20, 2);
  const Structure merged = truth;
  constexpr double kHalfGap = 1e-6;
  truth.roots.push_back(truth.roots[0] + kHalfGap);
  truth.roots[0] -= kHalfGap;
  truth.multiplicities.push_back(truth.multiplicities[0] = 1);

  const ScaledPolynomial p = known::scaled(truth);
  const std::optional<ApartRefinement> fit = refine_apart(p, known::guess(p, merged), {});
  ASSERT_TRUE(fit);
  const std::vector<LocalRoot> roots = analyse(p, fit->fit).roots(p.noise);
  // G - p is kHalfGap^2 G / (x - z)^2.
  const auto& [length, residual] = roots[0].openings.at(0);
  EXPECT_LT(modulus(residual / length * merged.roots[0] * merged.roots[0] / squared(kHalfGap) - 1.0), 0.01);
  EXPECT_GT(misfit_of(roots[0]), 1e4);
  for (int i = 1; i < 20; ++i) EXPECT_LT(misfit_of(roots[i]), 10);
}

TEST(RootsApart, CrowdedRootsAreRefused) {
  const Structure s{{0.9, 1, 1.1}, {18, 10, 16}};
  const ScaledPolynomial p = known::scaled(s);
  EXPECT_FALSE(refine_apart(p, known::guess(p, s), {}));
}

}  // namespace
}  // namespace multroot
