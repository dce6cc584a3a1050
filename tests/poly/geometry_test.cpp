#include "poly/geometry.hpp"

#include "support/known.hpp"

namespace multroot {
namespace {

TEST(DistanceProducts, MatchTheSumOfLogarithmsAtAnyScale) {
  known::Random random(1);
  for (const int size : {1, 3, 7, 41}) {
    for (const double decades : {0, 30, 250}) {
      std::vector<Complex> z(size);
      for (Complex& point : z) {
        point = std::polar(std::pow(10, random.uniform(-decades, decades)), random.uniform(0, 6));
      }
      const std::vector<double> found = log2_distance_products(z);
      for (int i = 0; i < size; ++i) {
        double sum = 0;
        for (int j = 0; j < size; ++j) sum += j == i ? 0 : std::log2(std::abs(z[i] - z[j]));
        EXPECT_NEAR(found[i], sum, 1e-9);
      }
    }
  }
  EXPECT_EQ(log2_distance_products(std::vector<Complex>{1, 2, 1})[0], -kInfinity);
}

}  // namespace
}  // namespace multroot
