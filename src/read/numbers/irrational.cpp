#include "read/numbers/irrational.hpp"

#include <mpfr.h>
#include <optional>

#include "read/numbers/numeral.hpp"
#include "read/numbers/uncertainty.hpp"
#include "read/text/cursor.hpp"

namespace multroot::reading {
namespace {

/// The value that `compute` gives to an MPFR number of `kIrrationalBits`.
template <class Compute>
Rational computed(Compute compute) {
  Rational value;
  mpfr_t number;
  mpfr_init2(number, kIrrationalBits);
  compute(number);
  mpfr_get_q(value.get_mpq_t(), number);
  mpfr_clear(number);
  return value;
}

ExtendedReal claimed_error(const ExtendedReal& value) {
  return {value.mantissa, value.exponent - kClaimedBits};
}

std::optional<Rational> exact_root(const Rational& a, unsigned index) {
  Rational value;
  const bool exact = mpz_root(value.get_num_mpz_t(), a.get_num_mpz_t(), index) != 0 &&
                     mpz_root(value.get_den_mpz_t(), a.get_den_mpz_t(), index) != 0;
  return exact ? std::optional(value) : std::nullopt;
}

/// The root of |a|. A relative error d in a becomes at most d / (index * (1 - d)).
Numeral positive_root(const Numeral& a, unsigned index, Arithmetic& arithmetic) {
  const ExtendedReal a_error = error_of(a);
  if (!is_less(a_error, magnitude(a.value))) {
    fail(arithmetic.place(), "the number under this root may have either sign within its rounding");
  }
  const Rational size = abs(arithmetic.operand(a));
  arithmetic.spend(count_digits(size) + index);
  const auto exact = exact_root(size, index);
  const Rational value = exact ? *exact : computed([&](mpfr_ptr number) {
    mpfr_set_q(number, size.get_mpq_t(), MPFR_RNDN);
    mpfr_rootn_ui(number, number, index, MPFR_RNDN);
  });
  const ExtendedReal near = to_extended(value);
  const ExtendedReal error =
      near * a_error / (extend(DoubleDouble{static_cast<double>(index)}) * (magnitude(a.value) + -a_error));
  return arithmetic.result(value, exact ? error : error + claimed_error(near), !exact || is_irrational(a));
}

}  // namespace

void shorten(Rational& value) {
  if (count_digits(value) <= kIrrationalBits) return;  // a few times its rounded length
  value = computed([&](mpfr_ptr number) { mpfr_set_q(number, value.get_mpq_t(), MPFR_RNDN); });
}

Coefficient pi(Arithmetic& arithmetic) {
  static const Rational value = computed([](mpfr_ptr number) {
    mpfr_const_pi(number, MPFR_RNDN);
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
  });
  return {arithmetic.result(value, claimed_error(to_extended(value)), true)};
}

Coefficient root(const Coefficient& radicand, int index, Arithmetic& arithmetic) {
  if (!is_zero(radicand.im.value)) fail(arithmetic.place(), "the root of a complex number is not read");
  const Numeral& a = radicand.re;
  if (is_zero(a.value) && is_zero(error_of(a))) return {};
  const Numeral size = positive_root(a, static_cast<unsigned>(index), arithmetic);
  if (!a.negative) return {size};
  if (index == 2) return {{}, size};
  fail(arithmetic.place(),
       "this root of a negative number may be the real or the principal one; take the sign out");
}

}  // namespace multroot::reading
