// Values of an integer polynomial to any accuracy that is asked for.
#pragma once

#include <vector>

#include "exact/integer_polynomial.hpp"
#include "number/big_float.hpp"

namespace multroot::exact {

class BigPolynomial {
 public:
  /// For a p other than zero.
  explicit BigPolynomial(const IntegerPolynomial& p);

  /// p(z), proved to be off by less than 2^error.
  [[nodiscard]] BigComplex value(const BigComplex& z, Log2 error) const;

  /// About how many operations that takes.
  [[nodiscard]] double cost(const BigComplex& z, Log2 error) const;

 private:
  struct Term {
    int power = 0;
    Log2 size = 0;
    BigComplex coefficient;
  };

  [[nodiscard]] Bits precision_for(const BigComplex& z, Log2 error) const;
  [[nodiscard]] BigFloat real_horner(const BigFloat& x, Bits precision) const;
  [[nodiscard]] BigComplex complex_horner(const BigComplex& z, Bits precision) const;
  [[nodiscard]] BigComplex goertzel(const BigComplex& z, Bits precision) const;

  /// Those that are not zero, and the constant term, from the highest power down.
  std::vector<Term> terms_;
  int degree_;
  bool real_;
};

}  // namespace multroot::exact
