#include "exact/prime_field.hpp"

#include <algorithm>
#include <utility>

#include "support/vectorized.hpp"

namespace multroot {
namespace {

using Element = PrimeField::Element;
using Elements = PrimeField::Elements;

/// Sums of two elements must fit in 32 bits. This is 5 mod 8, as all our primes are: 2 is then no square,
/// so 2^((p-1)/4) is a square root of -1.
constexpr Element kAboveAllPrimes = 0x8000'0005;

void drop_leading_zeros(Elements& a) {
  a.erase(a.begin(), std::ranges::find_if(a, [](Element c) { return c != 0; }));
}

/// row <- row + factor * other, with Shoup's quotient in place of a division for each entry.
void add_multiple(Element* row, const Element* other, int length, Element factor, Element prime) {
  const auto ratio = static_cast<Element>((std::uint64_t{factor} << 32U) / prime);
  MULTROOT_INDEPENDENT_ITERATIONS
  for (int k = 0; k < length; ++k) {
    const auto quotient = static_cast<Element>(std::uint64_t{ratio} * other[k] >> 32U);
    const Element term = factor * other[k] - quotient * prime;
    const Element sum = row[k] + std::min(term, term - prime);
    row[k] = std::min(sum, sum - prime);
  }
}

}  // namespace

PrimeField PrimeField::below(Element limit) {
  for (Element n = limit - 8;; n -= 8) {
    // Miller and Rabin's test to the bases 2, 7 and 61 is a proof below 2^32 (Jaeschke).
    PrimeField field(n, 0);
    const auto passes = [&](Element base) {
      const Element x = field.power(base, n / 4);
      return x == 1 || x == n - 1 || field.product(x, x) == n - 1;
    };
    if (passes(2) && passes(7) && passes(61)) return {n, field.power(2, n / 4)};
  }
}

PrimeField PrimeField::number(int index) {
  thread_local std::vector<PrimeField> known;
  while (count(known) <= index) known.push_back(below(known.empty() ? kAboveAllPrimes : known.back().prime_));
  return known[index];
}

Element PrimeField::power(Element base, Element exponent) const {
  Element result = 1;
  for (; exponent > 0; exponent /= 2, base = product(base, base)) {
    if (exponent % 2 == 1) result = product(result, base);
  }
  return result;
}

Element PrimeField::inverse(Element a) const {
  std::int64_t factor = 1;
  std::int64_t previous_factor = 0;
  for (Element previous = prime_; a > 1;) {
    previous_factor = std::exchange(factor, previous_factor - previous / a * factor);
    previous = std::exchange(a, previous % a);
  }
  return static_cast<Element>(factor < 0 ? factor + prime_ : factor);
}

Element PrimeField::image(const Integer& a) const {
  return sgn(a) == 0 ? 0 : static_cast<Element>(mpz_fdiv_ui(a.get_mpz_t(), prime_));
}

Elements PrimeField::image(const IntegerPolynomial& p) const {
  Elements result(p.size());
  std::ranges::transform(p, result.begin(), [&](const GaussianInteger& a) {
    return sum(image(a.re), product(i_, image(a.im)));
  });
  return result;
}

void PrimeField::reduce(Elements& a, const Elements& divisor) const {
  const Element factor = prime_ - inverse(divisor.front());
  vectorized([&] {
    for (int j = 0; j + count(divisor) <= count(a); ++j) {
      if (a[j] != 0) add_multiple(&a[j], divisor.data(), count(divisor), product(a[j], factor), prime_);
    }
  });
  drop_leading_zeros(a);
}

Elements PrimeField::gcd(Elements a, Elements b, Element lead) const {
  for (drop_leading_zeros(b); !b.empty(); std::swap(a, b)) reduce(a, b);
  const Element factor = product(lead, inverse(a.front()));
  for (Element& c : a) c = product(c, factor);
  return a;
}

}  // namespace multroot
