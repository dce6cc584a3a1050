#include "read/expressions/kronecker.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <span>
#include <vector>

#include "read/numbers/numeral.hpp"
#include "read/numbers/uncertainty.hpp"

namespace multroot::reading {
namespace {

/// What one term of an error costs, counted in digits.
constexpr double kErrorTermCost = 10;

std::size_t bit_length(const Integer& a) { return mpz_sizeinbase(a.get_mpz_t(), 2); }
double digits_in(std::size_t bits) { return static_cast<double>(bits) * std::log10(2.0); }

/// (re + i * im) / denominator, from the lowest power up.
struct IntegerForm {
  std::vector<Integer> re;
  std::vector<Integer> im;
  Integer denominator = 1;
  /// The length of the longest integer.
  std::size_t bits = 0;
};

std::size_t length_of(const SparsePolynomial& p) {
  return static_cast<std::size_t>(highest_power(p) - lowest_power(p)) + 1;
}

IntegerForm to_integers(const SparsePolynomial& p, Arithmetic& arithmetic) {
  IntegerForm form{std::vector<Integer>(length_of(p)), std::vector<Integer>(length_of(p))};
  for (const auto& [power, c] : p) {
    for (const Numeral* part : {&c.re, &c.im}) {
      form.denominator = lcm(form.denominator, arithmetic.operand(*part).get_den());
    }
    arithmetic.check_room(digits_in(bit_length(form.denominator)) * count(p));
  }
  const auto scaled_up = [&](const Numeral& part) -> Integer {
    const Rational value = arithmetic.operand(part);
    Integer whole = value.get_num() * (form.denominator / value.get_den());
    form.bits = std::max(form.bits, bit_length(whole));
    return whole;
  };
  for (const auto& [power, c] : p) {
    const auto index = static_cast<std::size_t>(power - lowest_power(p));
    form.re[index] = scaled_up(c.re);
    form.im[index] = scaled_up(c.im);
  }
  return form;
}

/// The sum of list[k] * 2^(k * bits).
Integer pack(std::span<const Integer> list, std::size_t bits) {
  if (list.size() == 1) return list.front();
  const std::size_t half = list.size() / 2;
  return pack(list.first(half), bits) + (pack(list.subspan(half), bits) << half * bits);
}

/// Undoes `pack`, for entries of either sign that are below 2^(bits - 1) in size.
void unpack(const Integer& packed, std::size_t bits, std::span<Integer> list) {
  if (list.size() == 1) {
    list.front() = packed;
    return;
  }
  const std::size_t half = list.size() / 2;
  const std::size_t low_bits = half * bits;
  const Integer high = ((packed >> (low_bits - 1)) + 1) >> 1U;  // rounded to nearest
  unpack(packed - (high << low_bits), bits, list.first(half));
  unpack(high, bits, list.subspan(half));
}

IntegerForm multiply(const IntegerForm& a, const IntegerForm& b, Arithmetic& arithmetic) {
  const std::size_t length = a.re.size() + b.re.size() - 1;
  // Room for a sum of 2 * length products, and for its sign.
  const std::size_t bits = a.bits + b.bits + static_cast<std::size_t>(std::bit_width(length)) + 2;
  arithmetic.spend((kOperationCost + digits_in(bits)) * static_cast<double>(length));
  const Integer a_re = pack(a.re, bits);
  const Integer a_im = pack(a.im, bits);
  const Integer b_re = pack(b.re, bits);
  const Integer b_im = pack(b.im, bits);
  IntegerForm total{std::vector<Integer>(length), std::vector<Integer>(length),
                    a.denominator * b.denominator};
  unpack(a_re * b_re - a_im * b_im, bits, total.re);
  unpack(a_re * b_im + a_im * b_re, bits, total.im);
  return total;
}

/// What the terms of a polynomial pass on to a product's errors.
struct Sizes {
  struct Term {
    std::size_t index;
    ExtendedReal modulus;
    ExtendedReal error;
  };

  std::vector<Term> terms{};
  bool exact = true;
  bool real = true;
  bool irrational = false;
};

Sizes sizes_of(const SparsePolynomial& p) {
  Sizes sizes;
  for (const auto& [power, c] : p) {
    const auto index = static_cast<std::size_t>(power - lowest_power(p));
    sizes.terms.push_back({index, magnitude(c.re.value, c.im.value), error_of(c)});
    sizes.exact = sizes.exact && is_zero(sizes.terms.back().error);
    sizes.real = sizes.real && is_absent(c.im);
    sizes.irrational = sizes.irrational || is_irrational(c.re) || is_irrational(c.im);
  }
  return sizes;
}

/// (|a| + error of a) * (|b| + error of b) - |a| * |b|, term by term.
std::vector<ExtendedReal> product_errors(const Sizes& a, const Sizes& b, Arithmetic& arithmetic) {
  std::vector<ExtendedReal> errors(a.terms.back().index + b.terms.back().index + 1);
  if (a.exact && b.exact) return errors;
  arithmetic.spend(kErrorTermCost * count(a.terms) * count(b.terms));
  for (const Sizes::Term& left : a.terms) {
    const ExtendedReal largest = left.modulus + left.error;
    for (const Sizes::Term& right : b.terms) {
      ExtendedReal& error = errors[left.index + right.index];
      error = error + largest * right.error + left.error * right.modulus;
    }
  }
  return errors;
}

}  // namespace

SparsePolynomial kronecker_product(const SparsePolynomial& a, const SparsePolynomial& b,
                                   Arithmetic& arithmetic) {
  const Sizes a_sizes = sizes_of(a);
  const Sizes b_sizes = sizes_of(b);
  const std::vector<ExtendedReal> errors = product_errors(a_sizes, b_sizes, arithmetic);
  const IntegerForm form = multiply(to_integers(a, arithmetic), to_integers(b, arithmetic), arithmetic);
  SparsePolynomial total;
  int power = lowest_power(a) + lowest_power(b);
  for (std::size_t k = 0; k < errors.size(); ++k) {
    const auto part = [&](const Integer& whole) {
      return arithmetic.result(Rational(whole) / form.denominator, errors[k],
                               a_sizes.irrational || b_sizes.irrational);
    };
    const Coefficient c{part(form.re[k]), a_sizes.real && b_sizes.real ? Numeral{} : part(form.im[k])};
    total.emplace_hint(total.end(), power++, c);
  }
  return total;
}

}  // namespace multroot::reading
