#include "support/known.hpp"

namespace multroot {
namespace {

/// What holds of any answer, right or not.
testing::AssertionResult is_well_formed(const Result& result) {
  if ((result.status == Status::ok) != result.message.empty()) {
    return testing::AssertionFailure() << "the status does not match '" << result.message << "'";
  }
  if (result.status == Status::error) return testing::AssertionSuccess();
  int total = 0;
  for (const Root& root : result.roots) {
    if (!is_finite(root.value) || !(root.error_bound >= 0) || root.multiplicity < 1) {
      return testing::AssertionFailure() << root.value << " with the bound " << root.error_bound;
    }
    total += root.multiplicity;
  }
  if (total != result.degree) return testing::AssertionFailure() << total << " roots of " << result.degree;
  if (std::isnan(result.backward_error + result.condition_number + result.forward_error)) {
    return testing::AssertionFailure() << "a figure is NaN";
  }
  return testing::AssertionSuccess();
}

/// Multiple roots or none, then scaled wildly, thinned out, and printed to any number of digits.
std::string awkward_polynomial(known::Random& random) {
  std::vector<Complex> c =
      known::coefficients(random.structure(random.integer(1, 5), random.integer(1, 6), 0.01));
  const int damage = random.integer(0, 4);
  const double range = std::pow(10.0, random.uniform(-2, 2.4));
  const std::string format = printed("%%.%d%c", random.integer(1, 18), "gef"[random.integer(0, 2)]);
  std::string text;
  for (Complex a : c) {
    if (damage == 1) a *= std::pow(10.0, random.uniform(-range, range));
    if (damage == 2 && random.integer(0, 2) == 0) a = 0;
    text += printed(format.c_str(), a.real());
    if (a.imag() != 0) text += (a.imag() < 0 ? "-" : "+") + printed(format.c_str(), std::abs(a.imag())) + "i";
    text += "\n";
  }
  return text + (damage > 0 ? "1\n" : "");
}

Options any_options(known::Random& random, int degree) {
  Options options;
  const int reading = random.integer(0, 5);
  if (reading == 0) options.digits = random.integer(1, 35);
  if (reading == 1) options.tolerance = std::pow(10.0, random.uniform(-35, -0.1));
  options.exact = reading == 2;
  const int method = random.integer(0, 5);
  if (method == 0) options.method = Method::paper;
  for (int left = degree; (method == 1 || method == 2) && left > 0; left -= options.multiplicities.back()) {
    options.multiplicities.push_back(random.integer(1, left));
    if (method == 2) options.start.emplace_back(random.uniform(-2, 2), random.uniform(-2, 2));
  }
  return options;
}

TEST(Robustness, AnyInputAndOptionsGiveAWellFormedAnswer) {
  known::Random random(9);
  int answered = 0;
  constexpr int kTrials = 600;
  for (int trial = 0; trial < kTrials; ++trial) {
    const std::string text = awkward_polynomial(random);
    const Polynomial p = read_polynomial(text);
    const Result result = solve(p, any_options(random, p.degree()));
    ASSERT_TRUE(is_well_formed(result)) << "trial " << trial << ":\n" << text;
    answered += result.status == Status::error ? 0 : 1;
  }
  EXPECT_GE(answered, 0.9 * kTrials);
}

}  // namespace
}  // namespace multroot
