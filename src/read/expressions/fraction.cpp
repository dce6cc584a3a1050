#include "read/expressions/fraction.hpp"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <iterator>
#include <span>
#include <utility>

#include "read/text/cursor.hpp"
#include "read/text/limits.hpp"

namespace multroot::reading {
namespace {

int degree_of(const SparsePolynomial& p) {
  return std::max(highest_power(p), 0) - std::min(lowest_power(p), 0);
}

void multiply(Product& a, Product b, Arithmetic& arithmetic) {
  a.shift += b.shift;
  a.degree += b.degree;
  check_power(arithmetic.place(), std::abs(a.shift) + a.degree);
  a.scale = arithmetic.product(a.scale, b.scale);
  std::ranges::move(b.factors, std::back_inserter(a.factors));
}

void raise(Product& a, int exponent, Arithmetic& arithmetic) {
  check_power(arithmetic.place(), std::int64_t{std::abs(a.shift) + a.degree} * std::abs(exponent));
  a.scale = arithmetic.power(a.scale, exponent);
  a.shift *= exponent;
  a.degree *= exponent;
  for (Factor& factor : a.factors) factor.power *= exponent;
  if (exponent == 0) a.factors.clear();
}

/// Divides both products by what they were written to have in common.
void remove_common(Product& a, Product& b, Arithmetic& arithmetic) {
  if (arithmetic.are_equal(a.scale, b.scale)) a.scale = b.scale = one();
  const int shift = std::clamp(a.shift, std::min(b.shift, 0), std::max(b.shift, 0));
  a.shift -= shift;
  b.shift -= shift;
  arithmetic.spend(static_cast<double>(count(a.factors)) * count(b.factors));
  for (Factor& left : a.factors) {
    for (Factor& right : b.factors) {
      if (!are_equal(left.terms, right.terms, arithmetic)) continue;
      const int power = std::min(left.power, right.power);
      left.power -= power;
      right.power -= power;
      a.degree -= power * degree_of(left.terms);
      b.degree -= power * degree_of(left.terms);
    }
  }
  for (Product* p : {&a, &b})
    std::erase_if(p->factors, [](const Factor& factor) { return factor.power == 0; });
}

void clear_constant_denominator(Fraction& a, Arithmetic& arithmetic) {
  if (!is_constant(a.bottom)) return;
  a.top.scale = arithmetic.quotient(a.top.scale, std::exchange(a.bottom.scale, one()));
}

/// Multiplies halves, so that long polynomials meet only near the end.
SparsePolynomial expand(std::span<const Factor> factors, Arithmetic& arithmetic) {
  if (factors.size() == 1) return power(factors.front().terms, factors.front().power, arithmetic);
  const std::size_t half = factors.size() / 2;
  return product(expand(factors.first(half), arithmetic), expand(factors.subspan(half), arithmetic),
                 arithmetic);
}

}  // namespace

void multiply(Fraction& a, Fraction b, Arithmetic& arithmetic) {
  multiply(a.top, std::move(b.top), arithmetic);
  if (is_constant(b.bottom)) return;
  multiply(a.bottom, std::move(b.bottom), arithmetic);
  clear_constant_denominator(a, arithmetic);
}

void divide(Fraction& a, Fraction b, Arithmetic& arithmetic) {
  if (is_zero(b.top.scale)) fail(arithmetic.place(), "division by zero; every coefficient must be finite");
  // In G / (1 + G), the denominator of G is no factor of either side.
  if (!is_constant(b.bottom)) remove_common(a.bottom, b.bottom, arithmetic);
  multiply(a.top, std::move(b.bottom), arithmetic);
  multiply(a.bottom, std::move(b.top), arithmetic);
  clear_constant_denominator(a, arithmetic);
}

void raise(Fraction& a, int exponent, Arithmetic& arithmetic) {
  // z^-1 is a term like any other, and not a ratio.
  const bool monomial = a.top.factors.empty() && is_constant(a.bottom);
  if (exponent < 0 && !monomial) {
    Fraction divisor = std::exchange(a, {});
    divide(a, std::move(divisor), arithmetic);
    exponent = -exponent;
  }
  raise(a.top, exponent, arithmetic);
  if (!is_constant(a.bottom)) raise(a.bottom, exponent, arithmetic);
}

SparsePolynomial expand(const Product& p, Arithmetic& arithmetic) {
  SparsePolynomial monomial{{p.shift, p.scale}};
  return p.factors.empty() ? monomial : product(monomial, expand(p.factors, arithmetic), arithmetic);
}

void Sum::add(Fraction term) {
  if (empty()) {
    only_ = std::move(term);
    return;
  }
  if (only_) {
    numerator_ = expand(only_->top, *arithmetic_);
    denominator_ = std::move(only_->bottom);
    only_.reset();
  }
  expand_into_numerator(std::move(term));
}

void Sum::expand_into_numerator(Fraction term) {
  Arithmetic& arithmetic = *arithmetic_;
  if (!is_constant(denominator_) || !is_constant(term.bottom)) {
    Product own = denominator_;
    remove_common(own, term.bottom, arithmetic);
    numerator_ = product(numerator_, expand(term.bottom, arithmetic), arithmetic);
    multiply(term.top, std::move(own), arithmetic);
    multiply(denominator_, std::move(term.bottom), arithmetic);
  }
  for (const auto& [power, c] : expand(term.top, arithmetic)) add_term(numerator_, power, c, arithmetic);
}

bool Sum::overlaps(const Sum& other) const {
  const auto is_ratio = [](const Sum& sum) {
    return !is_constant(sum.only_ ? sum.only_->bottom : sum.denominator_);
  };
  if (is_ratio(*this) || is_ratio(other)) return true;
  const SparsePolynomial mine = only_ ? expand(only_->top, *arithmetic_) : SparsePolynomial{};
  const SparsePolynomial theirs = other.only_ ? expand(other.only_->top, *arithmetic_) : other.numerator_;
  const SparsePolynomial& terms = only_ ? mine : numerator_;
  return std::ranges::any_of(theirs, [&](const auto& term) {
    const auto found = terms.find(term.first);
    if (found == terms.end()) return false;
    const Coefficient& a = found->second;
    const Coefficient& b = term.second;
    return (!is_absent(a.re) && !is_absent(b.re)) || (!is_absent(a.im) && !is_absent(b.im));
  });
}

Fraction Sum::take() {
  Fraction total;
  if (only_) {
    total = std::move(*only_);
    only_.reset();
    return total;
  }
  total.bottom = std::exchange(denominator_, {});
  SparsePolynomial terms = std::exchange(numerator_, {});
  if (terms.size() == 1) {
    total.top = {terms.begin()->second, terms.begin()->first};
  } else {
    total.top.degree = degree_of(terms);
    check_power(arithmetic_->place(), total.top.degree);
    total.top.factors.push_back({std::move(terms)});
  }
  clear_constant_denominator(total, *arithmetic_);
  return total;
}

}  // namespace multroot::reading
