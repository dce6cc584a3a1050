// Polynomials modulo primes of 31 bits, in which Euclid's algorithm has no growth of coefficients.
#pragma once

#include <cstdint>
#include <vector>

#include "exact/integer_polynomial.hpp"

namespace multroot {

/// The integers modulo a prime that is 1 mod 4, so that -1 has a square root to stand for i.
class PrimeField {
 public:
  using Element = std::uint32_t;
  /// From the highest power down.
  using Elements = std::vector<Element>;

  /// Number 0, 1, ... of these fields, counting down from 2^31.
  static PrimeField number(int index);

  [[nodiscard]] Element prime() const { return prime_; }
  /// The same field with the other square root of -1, which maps a number as this maps its conjugate.
  [[nodiscard]] PrimeField conjugate() const { return {prime_, prime_ - i_}; }
  [[nodiscard]] Element i() const { return i_; }

  [[nodiscard]] Element sum(Element a, Element b) const { return (a + b) % prime_; }
  [[nodiscard]] Element difference(Element a, Element b) const { return sum(a, prime_ - b); }
  [[nodiscard]] Element product(Element a, Element b) const {
    return static_cast<Element>(std::uint64_t{a} * b % prime_);
  }
  [[nodiscard]] Element inverse(Element a) const;

  [[nodiscard]] Element image(const Integer& a) const;
  [[nodiscard]] Elements image(const IntegerPolynomial& p) const;

  /// The greatest common divisor with the leading coefficient `lead`. Needs a.front() != 0.
  [[nodiscard]] Elements gcd(Elements a, Elements b, Element lead) const;

 private:
  PrimeField(Element prime, Element i) : prime_(prime), i_(i) {}
  static PrimeField below(Element limit);
  [[nodiscard]] Element power(Element base, Element exponent) const;
  void reduce(Elements& a, const Elements& divisor) const;

  Element prime_;
  Element i_;
};

}  // namespace multroot
