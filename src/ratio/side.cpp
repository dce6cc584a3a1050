#include "ratio/side.hpp"

#include <algorithm>
#include <utility>

#include "exact/integer_polynomial.hpp"
#include "noise/spelling.hpp"

namespace multroot {

bool is_real(const Side& side) {
  return std::ranges::all_of(side.written.coefficients,
                             [](const Coefficient& c) { return is_zero(c.im.value); });
}

bool is_exact(const Side& side) {
  return side.result.uncertainty.kind == Uncertainty::Kind::exact && !has_irrational(side.written);
}

int leading_zeros(const WrittenPolynomial& written) {
  int zeros = 0;
  while (is_zero(written.coefficients[zeros])) ++zeros;
  return zeros;
}

std::vector<ExtendedComplex> values_of(const WrittenPolynomial& written) {
  std::vector<ExtendedComplex> values;
  values.reserve(written.coefficients.size());
  for (const Coefficient& c : std::span(written.coefficients).subspan(leading_zeros(written))) {
    values.push_back(value_of(c));
  }
  return values;
}

int order_at_zero(std::span<const Root> roots) {
  int order = 0;
  for (const Root& root : roots) order += root.value == 0.0 ? root.multiplicity : 0;
  return order;
}

void sort_roots(std::vector<Root>& roots) {
  std::ranges::stable_sort(roots, {},
                           [](const Root& r) { return std::pair(r.value.real(), r.value.imag()); });
}

Guess guess_of(const ScaledPolynomial& p, std::span<const Root> roots) {
  Guess guess;
  for (const Root& root : roots) {
    if (root.value == 0.0) continue;
    guess.roots.push_back(to_double_double(shifted(root.value, -p.x_exponent)));
    guess.multiplicities.push_back(root.multiplicity);
  }
  return guess;
}

}  // namespace multroot
