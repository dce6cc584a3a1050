#include <gmock/gmock.h>

#include "poly/evaluate.hpp"
#include "poly/geometry.hpp"
#include "support/known.hpp"

namespace multroot {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(DoubleDouble, KeepsWhatADoubleLoses) {
  const DoubleDouble near_one = DoubleDouble{1} + DoubleDouble{0x1p-70};
  EXPECT_EQ((near_one * near_one - DoubleDouble{1}).hi, 0x1p-69);
  const ComplexDoubleDouble z = to_double_double({3, -7});
  EXPECT_LT(largest_part(reciprocal(z) * z - to_double_double(1)), 1e-31);
}

TEST(ExtendedReal, HoldsAnyExponent) {
  const ExtendedReal huge = power(extend(DoubleDouble{10}), 5000);
  EXPECT_NEAR(log2_modulus(huge), 5000 * std::log2(10.0), 1e-9);
  EXPECT_NEAR((in_units(huge / power(extend(DoubleDouble{10}), 4999)) - DoubleDouble{10}).hi, 0, 1e-27);
}

TEST(Scaled, CoefficientsLieUnderALogConcavePolygon) {
  const ScaledPolynomial p = known::scaled({{1e-5, -1e-5, 3e4}, {3, 3, 2}});
  for (int j = 0; j <= p.degree; ++j)
    EXPECT_LE(modulus(rounded(p.coefficients[j])), p.polygon[j] * (1 + 1e-12));
  EXPECT_TRUE(std::ranges::is_sorted(p.radii, std::greater()));
  EXPECT_NEAR(shifted(p.radii.front(), p.x_exponent), 6e4, 1e-6);
}

TEST(Evaluator, GivesTheLogarithmicDerivativeInBothArithmetics) {
  const Structure s{{Complex(0.5, 0.5), -2}, {3, 4}};
  ScaledPolynomial p = known::scaled(s);
  for (const bool plain : {true, false}) {
    p.plain = plain;
    const std::vector<Complex> points{{0.1, -0.2}, {-3, 40}};
    std::vector<Evaluation<Complex>> values(2);
    Evaluator<Complex>(p, 1).evaluate(points, values);
    for (int i = 0; i < 2; ++i) {
      const Complex x = shifted(points[i], p.x_exponent);
      const Complex expected = x * (3.0 / (x - s.roots[0]) + 4.0 / (x - s.roots[1]));
      EXPECT_LT(std::abs(values[i].slope / values[i].value - expected), 1e-13);
    }
  }
}

TEST(Geometry, PairsConjugatesAndLeavesRealRootsAlone) {
  EXPECT_THAT(mirror_images(std::vector<Complex>{{1, 2}, {1, 1e-9}, {1.001, -2}, {1.00001, -1e-9}}),
              ElementsAre(2, 1, 0, 3));
  Guess unequal{{to_double_double({0, 1}), to_double_double({0, -1})}, {2, 3}};
  EXPECT_FALSE(symmetrize(unequal));
}

TEST(Polynomial, RefusesWhatHasNoRootsToFind) {
  const auto make = [](std::vector<double> c) { return [c = std::move(c)] { return Polynomial(c); }; };
  EXPECT_THAT(make({}), ThrowsMessage<InputError>(HasSubstr("no coefficients")));
  EXPECT_THAT(make({0, 0}), ThrowsMessage<InputError>(HasSubstr("zero")));
  EXPECT_THAT(make({1, kInfinity}), ThrowsMessage<InputError>(HasSubstr("coefficient 2")));
  EXPECT_EQ(make({0, 0, 1, 2})().degree(), 1);
}

}  // namespace
}  // namespace multroot
