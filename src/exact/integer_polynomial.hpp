// Polynomials over the Gaussian integers, which stand for exact input up to a constant factor.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "number/rational.hpp"
#include "poly/written.hpp"

namespace multroot {

struct GaussianInteger {
  Integer re{};
  Integer im{};

  friend bool operator==(const GaussianInteger&, const GaussianInteger&) = default;
};

inline bool is_zero(const GaussianInteger& a) { return sgn(a.re) == 0 && sgn(a.im) == 0; }

/// From the highest power down. The first coefficient is not zero; the zero polynomial is empty.
using IntegerPolynomial = std::vector<GaussianInteger>;

/// Long work calls this now and then, if it is set. It may throw to end the work.
using Checkpoint = std::function<void()>;

inline int degree(const IntegerPolynomial& p) { return count(p) - 1; }
bool is_real(const IntegerPolynomial& p);

/// The bits that all coefficients together may take, over their common denominator: 128 MB.
inline constexpr double kMaxExactBits = 0x1p30;

/// Whether a coefficient was computed from a root or from pi, so that its exact value is not at hand.
bool has_irrational(const WrittenPolynomial& written);

/// The written numbers taken at their word, normalized. Nothing if that would pass kMaxExactBits.
std::optional<IntegerPolynomial> integer_polynomial(const WrittenPolynomial& written);

/// The multiple of p that has a positive leading coefficient and no common integer factor. Leading zeros go.
IntegerPolynomial normalized(IntegerPolynomial p);

IntegerPolynomial derivative(const IntegerPolynomial& p);
IntegerPolynomial difference(IntegerPolynomial a, const IntegerPolynomial& b);

/// a divided by the monic multiple of the normalized b, which by Gauss's lemma has integer coefficients.
/// Nothing if there is a remainder.
std::optional<IntegerPolynomial> quotient(IntegerPolynomial a, const IntegerPolynomial& b,
                                          const Checkpoint& checkpoint = {});

/// Divides p by the highest power of x that it holds, and returns that power.
int remove_zero_roots(IntegerPolynomial& p);

/// The largest g for which p(x) = q(x^g).
int stride_of(const IntegerPolynomial& p);
/// Makes p into that q, and returns g.
int remove_stride(IntegerPolynomial& p);

/// The coefficients to the precision of a double-double.
std::vector<ExtendedComplex> to_extended(const IntegerPolynomial& p);

}  // namespace multroot
