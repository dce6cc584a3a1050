#include <functional>
#include <thread>

#include "support/known.hpp"
#include "support/vectorized.hpp"

namespace multroot {
namespace {

using Trial = std::function<Result(Structure& truth, known::Random& random)>;

/// Of `trials` answers, at least `right` are right with bounds that cover the truth, and at most `wrong` say
/// `ok` falsely. The others say `uncertain`.
struct Rates {
  int trials = 0;
  int right = 0;
  int wrong = 0;
};

void expect_rates(const Rates& demanded, const Trial& trial) {
  known::Random random(7);
  Rates found{demanded.trials};
  for (int t = 0; t < demanded.trials; ++t) {
    Structure truth = random.structure(random.integer(1, 6), 8, 0.1);
    const Result result = trial(truth, random);
    if (result.status != Status::uncertain) ++(known::is_right(result, truth) ? found.right : found.wrong);
  }
  EXPECT_GE(found.right, demanded.right);
  EXPECT_LE(found.wrong, demanded.wrong);
}

/// The scaled or mirrored coefficients are rounded again, as a user's would be.
void expect_invariant(const std::function<void(std::vector<Complex>&, Structure&, known::Random&)>& change) {
  expect_rates({100, 98, 0}, [&](Structure& truth, known::Random& random) {
    std::vector<Complex> c = known::coefficients(truth);
    change(c, truth, random);
    return solve(c);
  });
}

TEST(Property, StructureSurvivesScalingThePolynomial) {
  expect_invariant([](auto& c, Structure&, known::Random& random) {
    const double factor = std::pow(10.0, random.uniform(-200, 200));
    for (Complex& a : c) a *= factor;
  });
}

TEST(Property, StructureSurvivesScalingTheVariable) {
  expect_invariant([](auto& c, Structure& truth, known::Random& random) {
    const double factor = std::pow(10.0, random.uniform(-5, 5));
    for (int j = 0; j < count(c); ++j) c[j] *= std::pow(factor, j);
    for (Complex& z : truth.roots) z *= factor;
  });
}

TEST(Property, StructureSurvivesReversal) {
  expect_invariant([](auto& c, Structure& truth, known::Random&) {
    std::ranges::reverse(c);
    for (Complex& z : truth.roots) z = 1.0 / z;
  });
}

TEST(Property, StructureSurvivesConjugation) {
  expect_invariant([](auto& c, Structure& truth, known::Random&) {
    for (Complex& a : c) a = std::conj(a);
    for (Complex& z : truth.roots) z = std::conj(z);
  });
}

TEST(Property, BoundsCoverTheRootsOfRoundedCoefficients) {
  expect_rates({300, 290, 1}, [](Structure& truth, known::Random& random) {
    const std::string format = "%." + std::to_string(random.integer(7, 12)) + "g";
    return solve(known::printed_as(format.c_str(), known::coefficients(truth)));
  });
}

TEST(Property, TooFewDigitsGiveDoubtFarMoreOftenThanAWrongAnswer) {
  expect_rates({300, 200, 7}, [](Structure& truth, known::Random&) {
    return solve(known::printed_as("%.4g", known::coefficients(truth)), {.digits = 4});
  });
}

TEST(Property, CloseSimpleRootsAreHardlyEverMerged) {
  expect_rates({300, 290, 2}, [](Structure& truth, known::Random& random) {
    truth.roots.push_back(truth.roots[0] * (1 + std::pow(10.0, random.uniform(-5, -2))));
    if (truth.roots[0].imag() != 0) truth.roots.push_back(std::conj(truth.roots.back()));
    truth.multiplicities.assign(truth.roots.size(), 1);
    return solve(known::coefficients(truth));
  });
}

// A third of these have two roots closer than six digits can tell, and 1.7% pass for a double root.
TEST(Property, RoundedSimpleRootsAreSeldomMergedByAccident) {
  expect_rates({1000, 560, 38}, [](Structure& truth, known::Random& random) {
    truth = {{}, std::vector<int>(5, 1)};
    for (int i = 0; i < 5; ++i) truth.roots.emplace_back(random.uniform(-3, -0.1));
    return solve(known::printed_as("%.6g", known::coefficients(truth)));
  });
}

std::vector<Complex> random_coefficients(int degree) {
  known::Random random(11);
  std::vector<Complex> c(degree + 1);
  for (Complex& a : c) a = random.uniform(-1, 1);
  return c;
}

Structure structure_of(const Result& result) {
  Structure s{{}, known::multiplicities(result.roots)};
  for (const Root& root : result.roots) s.roots.push_back(root.value);
  return s;
}

TEST(Property, VectorCodeAgreesWithThePortablePath) {
  const InstructionSet best = best_instruction_set();
  for (const auto& c : {random_coefficients(150), known::coefficients({{0.3, {1, 1}, -2}, {40, 7, 90}})}) {
    instruction_set() = InstructionSet::portable;
    const Result portable = solve(c);
    for (const InstructionSet set : {InstructionSet::avx2, InstructionSet::avx512}) {
      instruction_set() = std::min(set, best);
      const Result result = solve(c);
      EXPECT_TRUE(known::is_right(result, structure_of(portable), 1e-15));
      EXPECT_NEAR(result.condition_number / portable.condition_number, 1, 1e-4);
    }
  }
}

TEST(Property, ThreadsDoNotChangeTheAnswer) {
  const std::vector<Complex> c = random_coefficients(1200);
  Result alone;
  Result shared;
  std::jthread([&] {
    const std::jthread beside([&] { alone = solve(c); });
    shared = solve(c, {.threads = 3});
  }).join();
  EXPECT_EQ(alone.status, Status::ok);
  EXPECT_EQ(structure_of(alone).roots, structure_of(shared).roots);
  EXPECT_LT(alone.backward_error, 1e-9);
}

}  // namespace
}  // namespace multroot
