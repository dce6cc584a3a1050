#include <gmock/gmock.h>

#include "gcdroot/division.hpp"
#include "gcdroot/matching.hpp"
#include "gcdroot/polynomials.hpp"
#include "gcdroot/refinement.hpp"
#include "gcdroot/sylvester.hpp"
#include "linalg/qr.hpp"

namespace multroot::gcd_testing {
namespace {

using testing::DoubleNear;
using testing::ElementsAre;
using testing::Pointwise;

template <class T>
class GcdSteps : public testing::Test {
 protected:
  std::mt19937 random_{2005};
};
TYPED_TEST_SUITE(GcdSteps, Scalars);

TYPED_TEST(GcdSteps, BandLeastSquaresAgreesWithDenseQr) {
  using T = TypeParam;
  constexpr int kRows = 24;
  constexpr int kBand = 12;
  BandLeastSquares<T> banded({.rows = kRows, .band_columns = kBand, .bandwidth = 3, .dense_columns = 2});
  Matrix<T> dense(kRows, kBand + 2);
  std::vector<T> right(kRows);
  for (int i = 0; i < kRows; ++i) {
    const std::vector<T> row = random_polynomial<T>(5, this->random_);
    const int first = i / 2;
    const int width = std::min(3, kBand - first);
    const double weight = 1 + i;
    banded.add_row(first, std::span(row).first(width), std::span(row).subspan(3, 2), row[5], weight);
    for (int j = 0; j < width; ++j) dense(i, first + j) = weight * row[j];
    for (int j = 0; j < 2; ++j) dense(i, kBand + j) = weight * row[3 + j];
    right[i] = weight * row[5];
  }
  EXPECT_LT(distance(banded.solve(), Qr<T>(dense).solve(right).x), 1e-12);
}

// Section 4.2.3: long division by x + 25 has condition number 1e28 at this degree.
TYPED_TEST(GcdSteps, DivisionIsAccurateWhereLongDivisionLosesEverything) {
  using T = TypeParam;
  const std::vector<T> u = random_polynomial<T>(20, this->random_);
  const std::vector<T> v{1, 25};
  const std::vector<T> f = convolve<T>(u, v);
  EXPECT_LT(distance(divide_least_squares<T>(f, v, std::vector<double>(f.size(), 1)), u), 1e-14);
}

TYPED_TEST(GcdSteps, SylvesterMatrixTurnsSingularAtTheNumberOfDistinctRoots) {
  using T = TypeParam;
  for (int distinct = 1; distinct <= 9; ++distinct) {
    const std::vector<T> v = random_polynomial<T>(distinct, this->random_);
    const GcdSystem<T> system = make_gcd_system<T>(convolve<T>(v, v));
    SylvesterQr<T> sylvester(system);
    for (int k = 1; k < distinct; ++k) {
      EXPECT_GT(sylvester.nearest_kernel().singular_value, 1e-8) << k << " of " << distinct;
      sylvester.grow();
    }
    auto kernel = sylvester.nearest_kernel();
    EXPECT_LT(kernel.singular_value, 1e-14) << distinct;
    EXPECT_LT(distance(convolve<T>(system.g, kernel.v), convolve<T>(system.f, kernel.w)), 1e-13);
    EXPECT_LT(distance(convolve<T>(kernel.v, std::vector{reciprocal(kernel.v[0])}), v), 1e-9);
  }
}

TYPED_TEST(GcdSteps, RefinementTakesFourDigitsToRoundingLevel) {
  using T = TypeParam;
  const std::vector<T> v = random_polynomial<T>(4, this->random_);
  const std::vector<T> u = convolve<T>(v, v);
  const std::vector<T> w = convolve<T>(derivative<T>(v), std::vector<T>{0.25});
  GcdTriplet<T> start{u, v, w};
  start.u[3] += 1e-4;
  start.v[1] -= 1e-4;
  start.w[2] += 1e-4;
  const GcdTriplet<T> refined = refine_gcd(make_gcd_system<T>(convolve<T>(u, v)), start);
  EXPECT_LT(refined.residual, 1e-15);
  EXPECT_LT(distance(refined.u, u) + distance(refined.v, v) + distance(refined.w, w), 1e-12);
}

TEST(GcdRefinement, ReportsAStartThatIsNotFinite) {
  const GcdSystem<double> system = make_gcd_system<double>(std::vector<double>{1, -2, 1});
  EXPECT_EQ(refine_gcd<double>(system, {{1, std::nan("")}, {1, -1}, {1}}).residual, kInfinity);
}

TEST(GcdSystem, WeightsPassOverCoefficientsThatCancelled) {
  const GcdSystem<double> system = make_gcd_system<double>(std::vector<double>{1, 0, 1e-9, -8, 2});
  EXPECT_THAT(system.f_weights, Pointwise(DoubleNear(1e-14), {1.0, 0.5, 0.25, 0.125, 0.5}));
}

// The example of section 4.3, with the roots drifting and in a new order each time.
TEST(RootMatching, CountsTheFactorsThatARootOccursIn) {
  const Structure structure = match_roots({{1, 2, 3}, {3.01, 1.99}, {1.9, 3.1}, {2.8}});
  EXPECT_THAT(structure.roots, ElementsAre(1.0, 2.0, 3.0));
  EXPECT_THAT(structure.multiplicities, ElementsAre(1, 3, 4));
}

TEST(RootMatching, UsesNoRootTwice) {
  EXPECT_THAT(match_roots({{1, 2, 9}, {1.1, 1.2}}).multiplicities, ElementsAre(2, 2, 1));
}

}  // namespace
}  // namespace multroot::gcd_testing
