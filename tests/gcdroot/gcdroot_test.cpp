#include "gcdroot/gcdroot.hpp"

#include <gmock/gmock.h>

#include <fstream>
#include <numbers>
#include <numeric>
#include <string>

#include "gcdroot/polynomials.hpp"

namespace multroot::gcd_testing {
namespace {

std::vector<double> example(const std::string& name) {
  std::ifstream file(MULTROOT_SOURCE_DIR "/data/" + name + ".txt");
  std::vector<double> coefficients;
  for (std::string line; std::getline(file, line);) {
    if (!line.starts_with('#')) coefficients.push_back(std::stod(line));
  }
  if (coefficients.empty()) throw std::runtime_error("no example called " + name);
  return coefficients;
}

/// Whether GcdRoot finds this structure, each root to the relative tolerance.
template <class T>
testing::AssertionResult finds(const std::vector<T>& p, const Structure& truth, double tolerance,
                               const Options& options = {}) {
  const Structure found = find_structure_by_gcd<T>(p, options);
  int matched = 0;
  for (int i = 0; i < count(truth.roots); ++i) {
    for (int j = 0; j < count(found.roots); ++j) {
      const bool near = std::abs(found.roots[j] / truth.roots[i] - 1.0) <= tolerance;
      if (near && found.multiplicities[j] == truth.multiplicities[i]) ++matched;
    }
  }
  if (matched == count(truth.roots) && matched == count(found.roots)) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "found " << testing::PrintToString(found.roots) << " with "
                                     << testing::PrintToString(found.multiplicities);
}

// These roots are only PejRoot's start. The paper gets them to 2e-10, and the digit varies with the BLAS.
TEST(GcdRoot, FindsThePapersFourRootsUpToMultiplicity28) {
  EXPECT_TRUE(finds(example("four-roots"), {{1, 2, 3, 4}, {20, 15, 10, 5}}, 1e-9));
  for (int k = 1; k <= 7; ++k) {
    const Structure truth{{1, 2, 3, 4}, {4 * k, 3 * k, 2 * k, k}};
    EXPECT_TRUE(finds(polynomial_with<double>(truth), truth, 1e-9));
  }
}

TEST(GcdRoot, SeparatesThePapersClusters) {
  EXPECT_TRUE(finds(example("triple-cluster"), {{0.9, 1, 1.1}, {18, 10, 16}}, 1e-8));
  EXPECT_TRUE(finds(example("twins"), {{0.99, 1, -0.5}, {20, 20, 5}}, 1e-8));
  EXPECT_TRUE(finds(example("sqrt2-sqrt3"), {{std::numbers::sqrt2, std::numbers::sqrt3}, {20, 10}}, 1e-10));
}

TEST(GcdRoot, FindsTwentyRootsOfMultiplicity32AtDegree640) {
  Structure truth{{0.9, 1.4}, std::vector<int>(20, 32)};
  for (const Complex z : std::vector<Complex>{{0.5, 1},
                                              {-1, 0.2},
                                              {-0.1, 1},
                                              {0.8, 0.6},
                                              {-0.7, 0.7},
                                              {-0.4, 0.9},
                                              {-0.8, 0.3},
                                              {0.3, 0.8},
                                              {0.6, 0.4}}) {
    truth.roots.insert(truth.roots.end(), {z, std::conj(z)});
  }
  EXPECT_TRUE(finds(example("degree-640"), truth, 1e-8));
}

TEST(GcdRoot, NeedsThePapersLooserThresholdsForSevenDigits) {
  const Structure truth{{10.0 / 11, 20.0 / 11, 30.0 / 11}, {5, 5, 5}};
  const std::vector<double> p = example("elevenths-7-digits");
  EXPECT_TRUE(finds(p, truth, 1e-3, {.rank_threshold = 1e-4, .residual_tolerance = 1e-6}));
  EXPECT_FALSE(finds(p, truth, 1e-3, {.rank_threshold = 1e-4}));
  EXPECT_FALSE(finds(p, truth, 1e-3, {.rank_threshold = 1e-12, .residual_tolerance = 1e-6}));
}

TEST(GcdRoot, NeedsTheGrowthFactorForALongRecursion) {
  EXPECT_FALSE(finds(example("four-roots"), {{1, 2, 3, 4}, {20, 15, 10, 5}}, 1e-6,
                     {.residual_tolerance = 1e-14, .growth_factor = 1}));
  EXPECT_TRUE(
      finds(example("four-roots"), {{1, 2, 3, 4}, {20, 15, 10, 5}}, 1e-6, {.residual_tolerance = 1e-14}));
}

TEST(GcdRoot, TakesLowDegreesSimpleRootsAndZeroCoefficients) {
  EXPECT_TRUE(finds<double>({2, -3}, {{1.5}, {1}}, 1e-15));
  EXPECT_TRUE(finds<double>({3, -6, 3}, {{1}, {2}}, 1e-15));
  EXPECT_TRUE(finds<double>({1, -6, 11, -6}, {{1, 2, 3}, {1, 1, 1}}, 1e-13));
  EXPECT_TRUE(finds<double>({1, 0, 0, 0, -2, 0, 0, 0, 1}, {{1, -1, {0, 1}, {0, -1}}, {2, 2, 2, 2}}, 1e-14));
}

TEST(GcdRoot, DoesNotDependOnTheUnitOfX) {
  for (const double unit : {1e-30, 1e-3, 1e30}) {
    const Structure truth{{unit, -2 * unit, 3 * unit}, {4, 3, 2}};
    EXPECT_TRUE(finds(polynomial_with<double>(truth), truth, 1e-12));
  }
}

TEST(GcdRoot, FindsRandomComplexStructures) {
  std::mt19937 random(835);
  std::uniform_real_distribution<double> jitter(0.7, 1.3);
  for (int trial = 0; trial < 50; ++trial) {
    Structure truth;
    for (int i = 0; i <= trial % 6; ++i) {
      const double radius = jitter(random);
      truth.roots.push_back(std::polar(radius, i + jitter(random)));
      truth.multiplicities.push_back(1 + static_cast<int>(random() % 6));
    }
    EXPECT_TRUE(finds(polynomial_with<Complex>(truth), truth, 1e-8)) << "trial " << trial;
  }
}

TEST(GcdRoot, GivesUpWhereARootOverflows) {
  EXPECT_THAT(find_structure_by_gcd<double>(std::vector{1e-300, 1e300}, {}).roots, testing::IsEmpty());
}

TEST(GcdRoot, GivesUpEarlyIfNoTripletIsGoodEnough) {
  int tried = 0;
  const Options options{.residual_tolerance = 1e-30, .trace = [&](std::string_view) { ++tried; }};
  EXPECT_THAT(find_structure_by_gcd<double>(example("degree-640"), options).roots, testing::IsEmpty());
  EXPECT_GT(tried, 0);
  EXPECT_LT(tried, 100);
}

TEST(GcdRoot, MultiplicitiesSumToTheDegreeEvenBeyondItsReach) {
  const std::vector<int> found =
      find_structure_by_gcd<double>(example("four-roots-large"), {}).multiplicities;
  EXPECT_EQ(std::accumulate(found.begin(), found.end(), 0), 100);
}

TEST(GcdRoot, TracesEachGcd) {
  std::vector<std::string> lines;
  const Options options{.trace = [&](std::string_view line) { lines.emplace_back(line); }};
  find_structure_by_gcd<double>(std::vector<double>{1, -4, 5, -2}, options);
  EXPECT_THAT(lines, testing::ElementsAre(testing::ContainsRegex("degree 3, 2 distinct.*accepted"),
                                          testing::ContainsRegex("degree 1, 1 distinct.*accepted")));
}

}  // namespace
}  // namespace multroot::gcd_testing
