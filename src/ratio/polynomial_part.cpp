#include "ratio/polynomial_part.hpp"

#include <algorithm>

#include "pejroot/coefficient_operator.hpp"

namespace multroot {
namespace {

using Coefficients = std::vector<ExtendedComplex>;

/// lead * prod(x - root) over the roots other than zero.
Coefficients multiplied_out(const ExtendedComplex& lead, std::span<const Root> roots) {
  const Guess guess = guess_of({}, roots);
  Coefficients product{lead};
  if (guess.roots.empty()) return product;
  for (const int i : factor_order(guess)) {
    const ExtendedComplex factor = extend(-guess.roots[i]);
    product.emplace_back();
    for (int j = count(product) - 1; j > 0; --j)
      product[j] = multiply_add(factor, product[j - 1], product[j]);
  }
  return product;
}

/// The written coefficients, without those that the roots at zero account for.
Coefficients without_zero_roots(const Side& side) {
  Coefficients values = values_of(side.written);
  values.resize(values.size() - order_at_zero(side.result.roots));
  return values;
}

/// The first coefficients of the power series of a / b.
std::vector<Complex> series_quotient(Coefficients a, const Coefficients& b, int length) {
  a.resize(length);
  std::vector<Complex> quotient(length);
  for (int j = 0; j < length; ++j) {
    const ExtendedComplex next = a[j] / b[0];
    quotient[j] = rounded(in_units(next)) + Complex(0, 0);  // -0 + 0 is 0
    for (int k = 1; k < count(b) && j + k < length; ++k) a[j + k] = multiply_add(-next, b[k], a[j + k]);
  }
  return quotient;
}

}  // namespace

std::vector<Complex> polynomial_part(const ZerosPolesGain& ratio, const Side& numerator,
                                     const Side& denominator, bool cancelled) {
  // It is the ratio's series at infinity, up to the constant term; in 1/x, that is the series at zero.
  const int length = 1 + (ratio.inverse ? order_at_zero(ratio.poles) - order_at_zero(ratio.zeros)
                                        : total_order(ratio.zeros) - total_order(ratio.poles));
  if (length <= 0) return {};

  // The written coefficients are best, but each step of the division would multiply the error in a common
  // root by that root.
  const bool as_written = !cancelled || (is_exact(numerator) && is_exact(denominator));
  Coefficients a = as_written ? without_zero_roots(numerator) : multiplied_out(ratio.gain, ratio.zeros);
  Coefficients b =
      as_written ? without_zero_roots(denominator) : multiplied_out({to_double_double(1)}, ratio.poles);
  if (ratio.inverse) {
    std::ranges::reverse(a);
    std::ranges::reverse(b);
  }
  std::vector<Complex> part = series_quotient(std::move(a), b, length);
  if (ratio.inverse) std::ranges::reverse(part);
  if (ratio.real) {
    for (Complex& c : part) c.imag(0);
  }
  return part;
}

}  // namespace multroot
