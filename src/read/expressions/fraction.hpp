// The value of an expression: a ratio of two products, whose factors stay as they were written.
#pragma once

#include <optional>
#include <vector>

#include "read/expressions/sparse.hpp"
#include "read/numbers/numeral.hpp"

namespace multroot::reading {

/// A sum of several terms, to a power from 1 up.
struct Factor {
  SparsePolynomial terms;
  int power = 1;
};

/// scale * x^shift * the factors.
struct Product {
  Coefficient scale = one();
  int shift = 0;
  std::vector<Factor> factors{};
  /// The degree of the factors together, with their negative powers cleared.
  int degree = 0;
};

/// A constant denominator is always 1. Nothing is cancelled between the two sides: that is the solver's
/// task, and it reports what it cancels.
struct Fraction {
  Product top{};
  Product bottom{};
};

inline bool is_constant(const Product& p) { return p.shift == 0 && p.factors.empty(); }
inline bool is_constant(const Fraction& a) { return is_constant(a.top) && is_constant(a.bottom); }

void multiply(Fraction& a, Fraction b, Arithmetic& arithmetic);
void divide(Fraction& a, Fraction b, Arithmetic& arithmetic);
void raise(Fraction& a, int exponent, Arithmetic& arithmetic);

SparsePolynomial expand(const Product& p, Arithmetic& arithmetic);

/// Adds fractions over the least common multiple of their written denominators. A sum of one term keeps
/// that term's factors.
class Sum {
 public:
  explicit Sum(Arithmetic& arithmetic) : arithmetic_(&arithmetic) {}

  void add(Fraction term);
  /// Whether both sums have a term of the same power, or one is a ratio.
  [[nodiscard]] bool overlaps(const Sum& other) const;
  [[nodiscard]] bool empty() const { return !only_ && numerator_.empty(); }
  /// Leaves the sum empty.
  Fraction take();

 private:
  void expand_into_numerator(Fraction term);

  Arithmetic* arithmetic_;
  /// The term, while there is only one.
  std::optional<Fraction> only_;
  SparsePolynomial numerator_;
  Product denominator_;
};

}  // namespace multroot::reading
