// Polynomials with known rational roots, and checks of long digits against them in exact arithmetic.
#pragma once

#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "exact/integer_polynomial.hpp"
#include "multroot/multroot.hpp"
#include "number/big_float.hpp"

namespace multroot::known {

struct RationalRoot {
  Rational re = 0;
  Rational im = 0;
  int multiplicity = 1;
};

using RationalRoots = std::vector<RationalRoot>;

inline Rational ten_to(int exponent) { return times_power_of_ten(1, exponent); }
inline Rational fraction(int numerator, int denominator) { return Rational(numerator) / denominator; }

inline BigFloat rounded_to_bits(const Rational& a, Bits precision) {
  BigFloat result(precision);
  mpfr_set_q(result, a.get_mpq_t(), MPFR_RNDN);
  return result;
}

/// The monic polynomial's coefficients, each written by `spell`.
template <class Spell>
Polynomial written_from(const RationalRoots& roots, const Spell& spell) {
  RationalRoots c{{1}};
  for (const RationalRoot& z : roots) {
    for (int m = 0; m < z.multiplicity; ++m) {
      c.emplace_back();
      for (int j = count(c) - 1; j > 0; --j) {
        c[j].re -= c[j - 1].re * z.re - c[j - 1].im * z.im;
        c[j].im -= c[j - 1].re * z.im + c[j - 1].im * z.re;
      }
    }
  }
  const bool real = std::ranges::all_of(c, [](const RationalRoot& a) { return a.im == 0; });
  std::string text;
  for (const RationalRoot& a : c)
    text += real ? spell(a.re) + "\n" : "(" + spell(a.re) + "," + spell(a.im) + ")\n";
  return read_polynomial(text);
}

inline Polynomial exactly(const RationalRoots& roots) {
  return written_from(roots, [](const Rational& a) { return a.get_str(); });
}

inline Polynomial rounded_to(int digits, const RationalRoots& roots) {
  return written_from(roots, [&](const Rational& a) {
    std::string text(digits + 20, ' ');
    const BigFloat x = rounded_to_bits(a, 4L * digits + 64);
    text.resize(mpfr_snprintf(text.data(), text.size(), "%.*Re", digits - 1, static_cast<mpfr_srcptr>(x)));
    return text;
  });
}

inline IntegerPolynomial integers_of(const Polynomial& p) {
  return integer_polynomial(PolynomialAccess::written(p)).value();
}

inline Rational value_of(const std::string& decimal) {
  const std::size_t mark = decimal.find('e');
  std::string digits = decimal.substr(0, mark);
  int exponent = mark == std::string::npos ? 0 : std::stoi(decimal.substr(mark + 1));
  if (const std::size_t point = digits.find('.'); point != std::string::npos) {
    digits.erase(point, 1);
    exponent -= static_cast<int>(digits.size() - point);
  }
  return times_power_of_ten(Integer(digits, 10), exponent);
}

inline Rational squared_modulus(const Rational& re, const Rational& im) { return re * re + im * im; }

/// Whether each true root has a root of its own, of its multiplicity, whose long digits are within their
/// bound of it, with a bound of at most a unit in digit number `digits`.
inline testing::AssertionResult has_digits(const Result& result, const RationalRoots& truth, int digits) {
  if (result.status != Status::ok) return testing::AssertionFailure() << result.message;
  if (result.roots.size() != truth.size())
    return testing::AssertionFailure() << result.roots.size() << " roots";
  std::vector<bool> taken(truth.size());
  for (const Root& root : result.roots) {
    if (!root.decimal) return testing::AssertionFailure() << root.value << " has no long digits";
    const Rational re = value_of(root.decimal->re);
    const Rational im = value_of(root.decimal->im);
    const Rational bound = value_of(root.decimal->error_bound);
    const auto covered = std::ranges::find_if(truth, [&](const RationalRoot& z) {
      return squared_modulus(z.re - re, z.im - im) <= bound * bound && z.multiplicity == root.multiplicity;
    });
    if (covered == truth.end() || taken[covered - truth.begin()] ||
        bound * bound > squared_modulus(re, im) * ten_to(2 - 2 * digits) || (covered->im == 0) != (im == 0)) {
      return testing::AssertionFailure()
             << root.decimal->re << " " << root.decimal->im << " to within " << root.decimal->error_bound
             << ", multiplicity " << root.multiplicity;
    }
    taken[covered - truth.begin()] = true;
  }
  return testing::AssertionSuccess();
}

}  // namespace multroot::known
