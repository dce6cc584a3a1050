// The enclosures of the public `solve`, against perturbations within a stated accuracy.
// Each seed makes 500 trials; MULTROOT_SEED gives fresh ones.
#include <gtest/gtest.h>

#include "enclose/trials.hpp"

namespace multroot {
namespace {

using known::Random;

constexpr int kPolynomials = 50;
constexpr int kTrialsEach = 5;

/// A part of a coefficient, rounded to a number of significant digits.
struct Rounded {
  std::string text;
  ExtendedReal value;
  ExtendedReal half_unit;
};

Rounded round_to(double x, int digits) {
  if (x == 0) return {"0", {}, {}};
  const std::string text = printed("%.*e", digits - 1, x);
  std::string significand = text.substr(0, text.find('e'));
  std::erase(significand, '.');
  const int place = std::stoi(text.substr(text.find('e') + 1)) - (digits - 1);
  const ExtendedReal scale = power(extend(DoubleDouble{10}), std::abs(place));
  const ExtendedReal unit = place < 0 ? extend(DoubleDouble{1}) / scale : scale;
  return {text, extend(DoubleDouble{std::stod(significand)}) * unit, extend(DoubleDouble{0.5}) * unit};
}

/// Multiple roots, or the same opened into clusters of any width, at any scale.
std::vector<Complex> any_coefficients(Random& random) {
  const Structure closed = random.structure(random.integer(1, 5), random.integer(1, 4), 0.02);
  const double width = random.integer(0, 1) == 0 ? 0 : std::pow(10.0, random.uniform(-6, -1));
  const double scale = std::pow(10.0, random.uniform(-2, 2));
  Structure s;
  for (int i = 0; i < count(closed.roots); ++i) {
    for (int copy = 0; copy < closed.multiplicities[i]; ++copy) {
      s.roots.push_back(scale * (closed.roots[i] + copy * width));
    }
  }
  s.multiplicities.assign(s.roots.size(), 1);
  return known::coefficients(s);
}

struct Written {
  std::string text;
  trials::Box box;
};

Written write(const std::vector<Complex>& list, int digits) {
  Written written;
  for (const Complex c : list) {
    const Rounded re = round_to(c.real(), digits);
    const Rounded im = round_to(c.imag(), digits);
    written.text += re.text + (c.imag() == 0 ? "" : (c.imag() > 0 ? "+" : "") + im.text + "i") + "\n";
    written.box.centre.push_back(make_complex(re.value, im.value));
    written.box.limits.push_back(re.half_unit);
    written.box.imaginary_limits.push_back(im.half_unit);
  }
  return written;
}

void expect_held(const Written& written, const Options& options, Random& random) {
  const Result result = solve(read_polynomial(written.text), options);
  ASSERT_NE(result.status, Status::error) << result.message << "\n" << written.text;
  for (const Root& root : result.roots) EXPECT_LT(root.enclosure, kInfinity) << written.text;
  for (int trial = 0; trial < kTrialsEach; ++trial) {
    const Complex target = result.roots[random.integer(0, count(result.roots) - 1)].value;
    ASSERT_TRUE(trials::are_held(trials::long_roots(perturbed(written.box, target, random)), result.roots))
        << written.text;
  }
}

TEST(StatedAccuracy, NoRootLeavesItsEnclosureWithinTheStatedDigits) {
  Random random(1);
  for (int i = 0; i < kPolynomials; ++i) {
    Options options;
    options.digits = random.integer(2, 15);
    expect_held(write(any_coefficients(random), *options.digits), options, random);
  }
}

TEST(StatedAccuracy, NoRootLeavesItsEnclosureWithinStatedUncertainties) {
  Random random(2);
  for (int i = 0; i < kPolynomials; ++i) {
    std::vector<Complex> list = any_coefficients(random);
    const double level = std::pow(10.0, random.uniform(-14, -2));
    const double first = std::abs(list.front());
    const double last = std::abs(list.back());
    Options options;
    for (const Complex c : list)
      options.uncertainties.push_back(level * random.uniform(0.1, 1) * std::abs(c));
    if (i % 3 == 0) {
      list.insert(list.begin(), 0);
      options.uncertainties.insert(options.uncertainties.begin(), level * first);
    }
    for (int zeros = random.integer(-2, 2); zeros > 0; --zeros) {
      list.emplace_back(0);
      options.uncertainties.push_back(level * last);
    }
    Written written = write(list, 15);
    written.box.imaginary_limits.clear();
    std::ranges::transform(options.uncertainties, written.box.limits.begin(),
                           [](double limit) { return extend(DoubleDouble{limit}); });
    expect_held(written, options, random);
  }
}

}  // namespace
}  // namespace multroot
