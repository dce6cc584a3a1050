// A solved polynomial that may share roots with others: a side of a ratio, or a factor of a product.
#pragma once

#include <span>
#include <vector>

#include "multroot/result.hpp"
#include "poly/scaled.hpp"
#include "poly/written.hpp"

namespace multroot {

struct Side {
  const WrittenPolynomial& written;
  const Result& result;
};

[[nodiscard]] bool is_real(const Side& side);
[[nodiscard]] bool is_exact(const Side& side);

/// The zeros that were written before the leading coefficient.
[[nodiscard]] int leading_zeros(const WrittenPolynomial& written);

/// The coefficients from the leading one down.
[[nodiscard]] std::vector<ExtendedComplex> values_of(const WrittenPolynomial& written);

/// The multiplicity of the root at exactly zero; 0 if there is none.
[[nodiscard]] int order_at_zero(std::span<const Root> roots);

/// By real and then imaginary part. Roots that a double cannot tell apart keep their order.
void sort_roots(std::vector<Root>& roots);

/// The roots other than zero, in p's scaled variable.
[[nodiscard]] Guess guess_of(const ScaledPolynomial& p, std::span<const Root> roots);

}  // namespace multroot
