#include "enclose/enclose.hpp"

#include <gmock/gmock.h>

#include "enclose/trials.hpp"
#include "support/vectorized.hpp"

namespace multroot {
namespace {

using known::Random;
using testing::AllOf;
using testing::Each;
using testing::Ge;
using testing::Le;
using testing::Lt;

ExtendedReal limit(double x) { return extend(DoubleDouble{x}); }

/// A polynomial with its limits, and the roots that are claimed for it.
struct Case {
  ScaledPolynomial p;
  Structure claim;
  EndZeros ends{};
};

/// Each limit is `level` of the Newton polygon.
Case make_case(std::span<const ExtendedComplex> list, double level, Structure claim) {
  ScaledPolynomial p = make_scaled(list);
  for (const double size : p.polygon) p.noise.push_back(level * size);
  return {std::move(p), std::move(claim)};
}

Case make_case(const std::vector<Complex>& list, double level, Structure claim) {
  std::vector<ExtendedComplex> wide;
  wide.reserve(list.size());
  for (const Complex c : list) wide.push_back(extend(to_double_double(c)));
  return make_case(wide, level, std::move(claim));
}

Case make_case(const Structure& truth, double level) {
  return make_case(known::wide_coefficients(truth), level, truth);
}

Enclosures enclose(const Case& c) { return enclose(c.p, known::guess(c.p, c.claim), c.claim.roots, c.ends); }

trials::Box box_of(const Case& c) {
  trials::Box box{std::vector<ExtendedComplex>(c.ends.leading.size()), c.ends.leading};
  for (int j = 0; j <= c.p.degree; ++j) {
    const int unit = c.p.exponent[j] + c.p.p_exponent + j * c.p.x_exponent;
    box.centre.push_back(extend(c.p.coefficients[j], unit));
    box.limits.push_back(extend(DoubleDouble{c.p.noise[j]}, unit));
  }
  box.limits.insert(box.limits.end(), c.ends.trailing.begin(), c.ends.trailing.end());
  box.centre.resize(box.limits.size());
  return box;
}

std::vector<Root> discs_of(const Case& c) {
  const Enclosures found = enclose(c);
  std::vector<Root> discs{{0, count(c.ends.trailing), 0, found.at_zero}};
  for (int i = 0; i < count(found.radii); ++i) {
    discs.push_back({c.claim.roots[i], c.claim.multiplicities[i], 0, found.radii[i]});
  }
  return discs;
}

/// How many of the perturbed polynomials have roots outside the discs, shrunk by `scale`.
int escapes(const Case& c, int tries, Random& random, double scale = 1) {
  const std::vector<Root> discs = discs_of(c);
  const trials::Box box = box_of(c);
  int escaped = 0;
  for (int t = 0; t < tries; ++t) {
    const Complex target = discs[random.integer(0, count(discs) - 1)].value;
    escaped += trials::are_held(trials::long_roots(perturbed(box, target, random)), discs, scale) ? 0 : 1;
  }
  return escaped;
}

/// The ring radius that the noise gives root i, to first order.
double first_order_radius(const Case& c, int i) {
  const Guess g = known::guess(c.p, c.claim);
  const Complex z = rounded(g.roots[i]);
  Extended<double> noise;
  for (int j = 0; j <= c.p.degree; ++j)
    noise = noise * extend(std::abs(z)) + extend(c.p.noise[j], c.p.exponent[j]);
  double bits =
      std::log2(noise.mantissa / std::abs(rounded(c.p.coefficients[0]))) + noise.exponent - c.p.exponent[0];
  for (int k = 0; k < count(g.roots); ++k) {
    if (k != i) bits -= g.multiplicities[k] * std::log2(std::abs(z - rounded(g.roots[k])));
  }
  return std::exp2(bits / g.multiplicities[i] + c.p.x_exponent);
}

std::vector<double> over_first_order(const Case& c) {
  std::vector<double> ratios = enclose(c).radii;
  for (int i = 0; i < count(ratios); ++i) ratios[i] /= first_order_radius(c, i);
  return ratios;
}

/// (x^n - 1)^m, whose roots are given only to a double's precision.
Case power_of_cyclic(int n, int m, double level) {
  std::vector<Complex> list(n * m + 1);
  double binomial = 1;
  for (int i = 0; i <= m; ++i) {
    list[static_cast<std::size_t>(i) * n] = binomial;
    binomial = -binomial * (m - i) / (i + 1);
  }
  Structure claim{{1, -1}, std::vector(n, m)};
  for (int i = 1; i < n / 2; ++i) {
    claim.roots.push_back(std::polar(1.0, 2 * std::numbers::pi * i / n));
    claim.roots.push_back(std::conj(claim.roots.back()));
  }
  return make_case(list, level, claim);
}

double any_level(Random& random) { return std::pow(10.0, random.uniform(-16, -1)); }

TEST(Enclosure, OfADoubleRootIsTheOneWorkedOutOnPaper) {
  Case c = make_case({1, -2, 1}, 0, {{1}, {2}});
  c.p.noise[2] = shifted(1e-6, -c.p.exponent[2] - c.p.p_exponent);  // (x - 1)^2 = 1e-6
  EXPECT_THAT(enclose(c).radii, Each(AllOf(Ge(1e-3), Le(1.02e-3))));
}

TEST(Enclosure, HoldsTheRootsOfPerturbedPolynomials) {
  Random random(1);
  for (int trial = 0; trial < 150; ++trial) {
    const Case c =
        make_case(random.structure(random.integer(1, 5), random.integer(1, 4), 0.02), any_level(random));
    ASSERT_EQ(escapes(c, 4, random), 0) << trial;
    ASSERT_THAT(enclose(c).radii, Each(Lt(kInfinity))) << trial;
  }
}

TEST(Enclosure, IsNearlyReachedAtTheWorstCorner) {
  Random random(2);
  const Case c = make_case({{{0.5, 1}, -1, 2}, {3, 1, 2}}, 1e-10);
  EXPECT_EQ(escapes(c, 40, random), 0);
  EXPECT_GT(escapes(c, 40, random, 0.9), 0);
}

TEST(Enclosure, KeepsCoarseMultipleRootsApartAsLongAsTheirRingsAre) {
  // Here |f| is least on the inner side of each circle, and the envelope is largest on the outer.
  Random random(12);
  const Case c = make_case({{1, -0.2}, {6, 5}}, 3e-5);
  EXPECT_THAT(over_first_order(c), Each(Le(2.5)));
  EXPECT_EQ(escapes(c, 60, random), 0);
}

TEST(Enclosure, HoldsThoughTheStructureIsFalseOrTheFitPoor) {
  Random random(3);
  for (int trial = 0; trial < 150; ++trial) {
    Case c = make_case(random.structure(random.integer(2, 5), 3, 0.01), any_level(random));
    for (Complex& z : c.claim.roots) z += std::polar(10 * any_level(random), random.uniform(0, 7));
    if (trial % 2 == 0) {
      c.claim.multiplicities.front() += c.claim.multiplicities.back();
      c.claim.multiplicities.pop_back();
      c.claim.roots.pop_back();
    }
    ASSERT_EQ(escapes(c, 3, random), 0) << trial;
    ASSERT_THAT(enclose(c).radii, Each(Lt(kInfinity))) << trial;
  }
}

TEST(Enclosure, OfAFalseDoubleRootReachesJustToItsTwoRoots) {
  const Case c = make_case(known::wide_coefficients({{0.9, 1.1, 1.5}, {1, 1, 1}}), 1e-15, {{1, 1.5}, {2, 1}});
  EXPECT_THAT(enclose(c).radii, testing::ElementsAre(AllOf(Ge(0.1), Le(0.101)), Lt(1e-12)));
}

TEST(Enclosure, HoldsWhenAMultipleRootIsListedAsEqualSimpleOnes) {
  Random random(4);
  const Case c = make_case({1, -3, 3, -1}, 1e-15, {{1, 1, 1}, {1, 1, 1}});
  EXPECT_EQ(escapes(c, 20, random), 0);
  EXPECT_THAT(enclose(c).radii, Each(Lt(3e-5)));
}

TEST(Enclosure, CoversTheRoundingOfThePrintedRoot) {
  const Case c = make_case({1, 0, -2}, 0, {{std::numbers::sqrt2, -std::numbers::sqrt2}, {1, 1}});
  Random random(5);
  EXPECT_EQ(escapes(c, 1, random), 0);
  EXPECT_THAT(enclose(c).radii, Each(Lt(4e-16)));
}

TEST(Enclosure, HoldsWithUncertainZerosAtBothEnds) {
  Random random(6);
  const auto some_limits = [&] {
    std::vector<ExtendedReal> limits(random.integer(0, 3));
    for (ExtendedReal& l : limits) l = limit(random.integer(0, 3) == 0 ? 0 : 10 * any_level(random));
    return limits;
  };
  for (int trial = 0; trial < 150; ++trial) {
    Structure s = random.structure(random.integer(1, 3), 3, 0.05);
    const int scale = random.integer(-3, 3);
    for (Complex& z : s.roots) z = shifted(z, scale);
    Case c = make_case(s, any_level(random));
    c.ends = {some_limits(), some_limits()};
    ASSERT_EQ(escapes(c, 3, random), 0) << trial;
    for (const Root& disc : discs_of(c)) ASSERT_LT(disc.enclosure, kInfinity) << trial;
  }
}

TEST(Enclosure, OfTheRootAtZeroIsZeroOnlyForTrueZeros) {
  Case c = make_case(std::vector<Complex>{1}, 0, {});
  c.ends.trailing = {limit(0), limit(0)};
  EXPECT_EQ(enclose(c).at_zero, 0);
  c.ends.trailing = {limit(0), limit(1e-4)};
  EXPECT_THAT(enclose(c).at_zero, AllOf(Ge(1e-2), Le(1.05e-2)));
  c.ends.trailing = {limit(1e-4), limit(0)};
  EXPECT_THAT(enclose(c).at_zero, AllOf(Ge(1e-4), Le(1.05e-4)));
}

TEST(Enclosure, IsInfiniteOnlyForTheRootThatAVanishingLeadingCoefficientLoses) {
  Random random(7);
  Case c = make_case({{1e6, 1, 1.5}, {1, 1, 1}}, 1e-8);
  c.p.noise[0] = 2 * c.p.polygon[0];
  EXPECT_THAT(enclose(c).radii, testing::ElementsAre(kInfinity, Lt(1e-4), Lt(1e-4)));
  EXPECT_EQ(escapes(c, 30, random), 0);
}

TEST(Enclosure, HoldsWhenTheLimitsRivalTheCoefficients) {
  Random random(8);
  for (int trial = 0; trial < 150; ++trial) {
    Case c = make_case(random.structure(random.integer(1, 4), 2, 0.05), 0);
    for (double& noise : c.p.noise) noise = std::pow(10.0, random.uniform(-3, 0.7));
    ASSERT_EQ(escapes(c, 3, random), 0) << trial;
  }
}

TEST(Enclosure, IsTheSameForConjugates) {
  Case c = make_case(known::coefficients({{{1, 2}, {1, -2}, 3}, {2, 2, 1}}), 1e-6, {});
  c.claim = {{{1, 2}, 3, {1, -2}}, {2, 1, 2}};
  Guess lopsided = known::guess(c.p, c.claim);
  lopsided.roots[0].re.hi += 1e-7;
  const std::vector<double> radii = enclose(c.p, lopsided, c.claim.roots).radii;
  EXPECT_EQ(radii[0], radii[2]);
}

TEST(Enclosure, IsSharpOverAnyRangeOfExponents) {
  Random random(9);
  Structure s{{{1e-140, 1e-140}, -1e-30, {0, 7}, 1e150}, {3, 2, 1, 4}};
  const Case few = make_case(s, 1e-12);
  ASSERT_FALSE(few.p.plain);
  EXPECT_THAT(over_first_order(few), Each(AllOf(Ge(1), Le(1.1))));
  EXPECT_EQ(escapes(few, 10, random), 0);

  s = {{}, std::vector(45, 1)};
  for (int i = 0; i < 45; ++i) s.roots.push_back(std::polar(std::pow(10.0, 6 * i - 130), 1.0 * i));
  const Case many = make_case(s, 1e-12);
  EXPECT_THAT(over_first_order(many), Each(AllOf(Ge(1), Le(1.1))));
  EXPECT_EQ(escapes(many, 3, random), 0);
}

TEST(Enclosure, ServesMultiplicitiesInTheHundreds) {
  // The worst corner solves (x - 1)^m = 1e-16 (x + 1)^m.
  const double part = std::pow(1e-16, 1.0 / 400);
  const double worst = 2 * part / (1 - part);
  EXPECT_THAT(enclose(make_case({{1}, {400}}, 1e-16)).radii, Each(AllOf(Ge(worst), Le(1.1 * worst))));
  EXPECT_THAT(enclose(make_case({{1, 2, 3, 4}, {100, 200, 300, 400}}, 1e-16)).radii, Each(Lt(200)));
}

TEST(Enclosure, IsSharpForThousandsOfSimpleRootsOnEveryProcessor) {
  const Case c = power_of_cyclic(2000, 1, 1e-10);
  for (const InstructionSet set : {InstructionSet::portable, best_instruction_set()}) {
    instruction_set() = set;
    EXPECT_THAT(over_first_order(c), Each(AllOf(Ge(1), Le(1.01))));
  }
}

TEST(Enclosure, IsSharpForHundredsOfMultipleRoots) {
  for (const int m : {2, 3, 5}) {
    EXPECT_THAT(over_first_order(power_of_cyclic(300, m, 1e-16)), Each(AllOf(Ge(1), Le(2.5)))) << m;
  }
}

TEST(Enclosure, HoldsForManyRootsAtAnyLevel) {
  Random random(10);
  for (int trial = 0; trial < 12; ++trial) {
    ASSERT_EQ(escapes(power_of_cyclic(42, 1 + trial % 2, any_level(random)), 1, random), 0) << trial;
  }
}

TEST(Enclosure, OfOtherRootsStaysSmallBesideAClusterThatSwallowsItsNeighbours) {
  Structure s = power_of_cyclic(120, 1, 0).claim;
  std::vector<Complex> list(121);
  list.front() = 1;
  list.back() = -1;
  for (int i = 0; i < 15; ++i) {
    list.emplace_back();
    for (int j = count(list) - 1; j > 0; --j) list[j] += list[j - 1];
  }
  s.multiplicities[1] += 15;
  Random random(11);
  const Case c = make_case(list, 1e-16, s);
  EXPECT_LT(enclose(c).radii[0], 1e-14);
  EXPECT_EQ(escapes(c, 1, random), 0);
}

}  // namespace
}  // namespace multroot
