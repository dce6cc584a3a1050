#include "multroot/polynomial.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <string>
#include <utility>

#include "multroot/error.hpp"
#include "poly/written.hpp"

namespace multroot {
namespace {

/// A double that so few digits give back was typed as that decimal, and stands for it.
constexpr int kTypedDigits = 12;

/// The numeral that a shortest round-trip printer would write for x > 0. Whole numbers are integers
/// while a double holds every one of them.
Numeral spell_positive(double x) {
  std::array<char, 32> text{};
  char* const end = std::to_chars(text.begin(), text.end(), x, std::chars_format::scientific).ptr;
  char* const mark = std::find(text.begin(), end, 'e');
  Numeral numeral{extend(DoubleDouble{x}), Numeral::Notation::decimal};
  std::uint64_t digits = 0;
  for (const char c : std::span(text.begin(), mark)) {
    if (c == '.') continue;
    digits = 10 * digits + static_cast<std::uint64_t>(c - '0');
    ++numeral.digits;
  }
  int exponent = 0;
  std::from_chars(mark + (mark[1] == '+' ? 2 : 1), end, exponent);
  numeral.last_place = exponent + 1 - numeral.digits;

  if (numeral.last_place >= 0 && x < 0x1p53) {
    numeral.notation = Numeral::Notation::integer;
    numeral.digits += std::exchange(numeral.last_place, 0);
    numeral.significand.numerator = static_cast<std::uint64_t>(x);
  } else if (numeral.digits <= kTypedDigits) {
    const ExtendedReal whole = extend(DoubleDouble{static_cast<double>(digits)});
    const ExtendedReal scale = power(extend(DoubleDouble{10}), std::abs(numeral.last_place));
    numeral.value = numeral.last_place < 0 ? whole / scale : whole * scale;
    numeral.significand.numerator = digits;
  } else {
    numeral.binary = true;
  }
  return numeral;
}

Numeral spell(double x) {
  if (x == 0) return {.negative = std::signbit(x)};
  Numeral numeral = spell_positive(std::abs(x));
  if (x < 0) {
    numeral.value = -numeral.value;
    numeral.negative = true;
  }
  return numeral;
}

template <class T>
Polynomial from_values(std::span<const T> values) {
  WrittenPolynomial written;
  written.coefficients.reserve(values.size());
  for (const T value : values) {
    if (!is_finite(value)) {
      throw InputError("coefficient " + std::to_string(written.coefficients.size() + 1) +
                       " is NaN or infinite; every coefficient must be finite");
    }
    written.coefficients.push_back({spell(std::real(value)), spell(std::imag(value))});
  }
  return PolynomialAccess::make(std::move(written));
}

/// -1 for the zero polynomial.
int degree_of(const WrittenPolynomial& written) {
  const auto& list = written.coefficients;
  const auto lead = std::find_if(list.begin(), list.end(), [](const auto& c) { return !is_zero(c); });
  return static_cast<int>(list.end() - lead) - 1;
}

}  // namespace

Rational exact_value(const Numeral& numeral) {
  if (numeral.binary) return to_rational(numeral.value);
  const Significand& digits = numeral.significand;
  Rational value =
      digits.long_form ? digits.long_form->size : Rational(digits.numerator) / digits.denominator;
  if (numeral.negative) value = -value;
  return times_power_of_ten(value, numeral.last_place);
}

Polynomial PolynomialAccess::make(WrittenPolynomial written) {
  if (written.coefficients.empty()) throw InputError("there are no coefficients");
  const int degree = degree_of(written);
  if (degree < 0) throw InputError("all coefficients are zero, so every number is a root");
  if (degree > kMaxDegree) {
    throw InputError("degree " + std::to_string(degree) + " is past the limit of " +
                     std::to_string(kMaxDegree));
  }
  return Polynomial(std::make_shared<const WrittenPolynomial>(std::move(written)));
}

Polynomial::Polynomial(std::shared_ptr<const WrittenPolynomial> written) : written_(std::move(written)) {}
Polynomial::Polynomial(std::span<const double> coefficients) : Polynomial(from_values(coefficients)) {}
Polynomial::Polynomial(std::span<const Complex> coefficients) : Polynomial(from_values(coefficients)) {}

int Polynomial::degree() const { return degree_of(*written_); }

}  // namespace multroot
