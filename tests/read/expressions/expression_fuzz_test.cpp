// Prints random expressions in several styles and reads them back. The reference is the expression's
// value at a point, worked out in exact complex fractions as it is printed.
#include <gtest/gtest.h>

#include <random>

#include "read/fuzz_settings.hpp"
#include "read/reading.hpp"

namespace multroot::testing_read {
namespace {

struct Value {
  Rational re;
  Rational im{};

  bool operator==(const Value&) const = default;
};

Value operator+(const Value& a, const Value& b) { return {a.re + b.re, a.im + b.im}; }
Value operator*(const Value& a, const Value& b) {
  return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}
Rational norm(const Value& a) { return a.re * a.re + a.im * a.im; }
Value inverse(const Value& a) { return {a.re / norm(a), -a.im / norm(a)}; }
Value value_of(const Coefficient& c) { return {exact_value(c.re), exact_value(c.im)}; }

/// For z^-1, the list starts at the power 0 and goes down.
Value evaluate(const Polynomial& polynomial, const Value& x) {
  WrittenPolynomial written = PolynomialAccess::written(polynomial);
  const bool delays = written.variable == Variable::z_inverse;
  if (delays) std::ranges::reverse(written.coefficients);
  Value sum{0};
  for (const Coefficient& c : written.coefficients) sum = sum * (delays ? inverse(x) : x) + value_of(c);
  return sum;
}

/// How tightly the outermost operator of a text binds.
enum class Binding : std::uint8_t { sum, quotient, product, power, operand };

struct Printed {
  std::string text;
  Value value;
  Binding binding = Binding::operand;
};

struct Style {
  std::string_view variable, unit, times, power, open, close;
};

constexpr std::array<Style, 4> kStyles{{{"z", "I", "*", "**", "(", ")"},
                                        {"s", "j", " ", "^", "(", ")"},
                                        {"z", "im", " .* ", ".^", "(", ")"},
                                        {"\\lambda ", "i", " \\cdot ", "^", "\\left(", "\\right)"}}};

class RandomExpressions : public testing::Test {
 protected:
  static Value point() { return {Rational(101, 97), Rational(-53, 89)}; }
  int below(int bound) { return static_cast<int>(random_() % static_cast<unsigned>(bound)); }
  void pick_style() { style_ = kStyles.at(static_cast<std::size_t>(below(count(kStyles)))); }

  Printed expression(int depth) {
    if (depth == 0) return leaf();
    const Printed a = expression(depth - 1);
    const Printed b = expression(below(depth));
    switch (below(6)) {
      case 0:
      case 1:
        return {a.text + " + " + at_least(Binding::quotient, b), a.value + b.value, Binding::sum};
      case 2:
        return {a.text + " - " + at_least(Binding::quotient, b), a.value + b.value * Value{-1}, Binding::sum};
      case 3:
        return product(a, b);
      case 4:
        return norm(b.value) == 0 ? a : quotient(a, b);
      default:
        return power(a, norm(a.value) == 0 ? 2 : below(7) - 2);
    }
  }

 private:
  Printed leaf() {
    const int whole = 1 + below(99);
    switch (below(6)) {
      case 0:
        return {std::to_string(whole), {whole}};
      case 1:
        return {std::to_string(whole) + ".125", {whole + Rational(1, 8)}};
      case 2:
        return {std::to_string(whole) + "e-2", {Rational(whole) / 100}};
      case 3:
        return {"(" + std::to_string(whole) + std::string(style_.unit) + ")", {0, whole}};
      default:
        return {std::string(style_.variable), point()};
    }
  }

  [[nodiscard]] std::string at_least(Binding binding, const Printed& a) const {
    return a.binding >= binding ? a.text : std::string(style_.open) + a.text + std::string(style_.close);
  }

  [[nodiscard]] Printed product(const Printed& a, const Printed& b) const {
    const bool implied = style_.times == " ";
    const std::string right = at_least(Binding::product, b);
    const bool number_next = right.front() >= '0' && right.front() <= '9';
    const std::string times(implied && number_next ? "*" : style_.times);
    const std::string left = at_least(implied ? Binding::product : Binding::quotient, a);
    return {left + times + right, a.value * b.value, implied ? Binding::product : Binding::quotient};
  }

  [[nodiscard]] Printed quotient(const Printed& a, const Printed& b) const {
    const Value value = a.value * inverse(b.value);
    if (style_.open != "(") return {"\\frac{" + a.text + "}{" + b.text + "}", value, Binding::power};
    return {at_least(Binding::quotient, a) + "/" + at_least(Binding::power, b), value, Binding::quotient};
  }

  [[nodiscard]] Printed power(const Printed& a, int exponent) const {
    Value value{1};
    for (int k = 0; k < std::abs(exponent); ++k) value = value * (exponent < 0 ? inverse(a.value) : a.value);
    const std::string digits = std::to_string(exponent);
    return {at_least(Binding::operand, a) + std::string(style_.power) +
                (style_.open == "(" ? digits : "{" + digits + "}"),
            value, Binding::power};
  }

  std::mt19937_64 random_{fuzz_seed()};
  Style style_ = kStyles[0];
};

TEST_F(RandomExpressions, AreReadBackExactly) {
  const std::size_t trials = 1000 * fuzz_effort();
  std::size_t compared = 0;
  for (std::size_t trial = 0; trial < trials && !HasFailure(); ++trial) {
    pick_style();
    Printed printed = expression(1 + below(5));
    // Text without the variable is a list, and the zero polynomial is refused.
    if (printed.text.find_first_of("zsb") == std::string::npos || norm(printed.value) == 0) continue;
    const ParsedRecord parsed = parse_all(source_of(printed.text)).front();
    if (parsed.error.find("may be zero within its rounding") != std::string::npos) continue;
    ASSERT_TRUE(parsed.polynomial) << printed.text << '\n' << parsed.error;
    const Value bottom = parsed.denominator ? evaluate(*parsed.denominator, point()) : Value{1};
    EXPECT_TRUE(evaluate(parsed.polynomial.value(), point()) == printed.value * bottom) << printed.text;
    ++compared;
  }
  EXPECT_GT(compared, trials / 2);
}

// Each rounded number is moved to an end of its interval, and written there as an exact fraction.
TEST_F(RandomExpressions, CarriedErrorsCoverEveryRoundingOfTheirNumbers) {
  for (std::size_t trial = 0; trial < 100 * fuzz_effort() && !HasFailure(); ++trial) {
    std::string typed = "1";
    std::string moved = "1";
    for (int factors = 1 + below(4); factors > 0; --factors) {
      const auto number = [&](std::string_view after) {
        const std::string digits = std::to_string(1000 + below(9000));
        typed.append(digits).append("e-3").append(after);
        moved.append("((" + digits + (below(2) == 0 ? " + " : " - ") + "1/2)/1000)").append(after);
      };
      typed += "*(x/";
      moved += "*(x/";
      number(below(2) == 0 ? " + " : " - ");
      if (below(2) == 0) number("*i + ");
      number(")^" + std::to_string(1 + below(20)));
    }
    const WrittenPolynomial read = written_of(typed);
    const WrittenPolynomial truth = written_of(moved);
    ASSERT_EQ(read.carried_errors.size(), truth.coefficients.size()) << typed;
    for (std::size_t k = 0; k < truth.coefficients.size(); ++k) {
      const Rational limit = to_rational(read.carried_errors[k]) * Rational(1 + 1e-12);
      const Value change = value_of(read.coefficients[k]) + value_of(truth.coefficients[k]) * Value{-1};
      ASSERT_LE(norm(change), limit * limit) << typed << '\n' << moved << '\n' << k;
    }
  }
}

}  // namespace
}  // namespace multroot::testing_read
