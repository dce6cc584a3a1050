#include "exact/integer_polynomial.hpp"

#include <algorithm>
#include <numeric>

#include "number/magnitude.hpp"

namespace multroot {
namespace {

double bits_of(const Integer& a) { return static_cast<double>(mpz_sizeinbase(a.get_mpz_t(), 2)); }

/// What writing out the powers of ten would take, known before any is.
double bits_in_exponents(const WrittenPolynomial& written) {
  double digits = 0;
  for (const Coefficient& c : written.coefficients) {
    for (const Numeral* part : {&c.re, &c.im})
      digits += is_zero(part->value) ? 0 : std::abs(part->last_place);
  }
  return digits * kLog2Of10;
}

void drop_leading_zeros(IntegerPolynomial& p) {
  p.erase(p.begin(), std::ranges::find_if(p, [](const GaussianInteger& a) { return !is_zero(a); }));
}

/// a <- a / divisor, if that is whole.
bool divide(Integer& a, const Integer& divisor) {
  if (mpz_divisible_p(a.get_mpz_t(), divisor.get_mpz_t()) == 0) return false;
  mpz_divexact(a.get_mpz_t(), a.get_mpz_t(), divisor.get_mpz_t());
  return true;
}

/// sum <- sum - a * b.
void subtract_product(GaussianInteger& sum, const GaussianInteger& a, const GaussianInteger& b) {
  mpz_submul(sum.re.get_mpz_t(), a.re.get_mpz_t(), b.re.get_mpz_t());
  mpz_addmul(sum.re.get_mpz_t(), a.im.get_mpz_t(), b.im.get_mpz_t());
  mpz_submul(sum.im.get_mpz_t(), a.re.get_mpz_t(), b.im.get_mpz_t());
  mpz_submul(sum.im.get_mpz_t(), a.im.get_mpz_t(), b.re.get_mpz_t());
}

void scale(GaussianInteger& a, const Integer& factor) {
  a.re *= factor;
  if (sgn(a.im) != 0) a.im *= factor;
}

}  // namespace

bool is_real(const IntegerPolynomial& p) {
  return std::ranges::all_of(p, [](const GaussianInteger& a) { return sgn(a.im) == 0; });
}

bool has_irrational(const WrittenPolynomial& written) {
  const auto irrational = [](const Numeral& x) {
    return x.significand.long_form && x.significand.long_form->irrational;
  };
  return std::ranges::any_of(written.coefficients,
                             [&](const Coefficient& c) { return irrational(c.re) || irrational(c.im); });
}

std::optional<IntegerPolynomial> integer_polynomial(const WrittenPolynomial& written) {
  if (bits_in_exponents(written) > kMaxExactBits) return std::nullopt;
  IntegerPolynomial p(written.coefficients.size());
  std::vector<std::pair<Integer*, Rational>> parts;
  parts.reserve(p.size());
  Integer denominator = 1;
  const auto take = [&](const Numeral& numeral, Integer& place) {
    if (is_zero(numeral.value)) return;
    const Rational& value = parts.emplace_back(&place, exact_value(numeral)).second;
    if (value.get_den() != 1) denominator = lcm(denominator, value.get_den());
  };
  for (int j = 0; j < count(p); ++j) {
    take(written.coefficients[j].re, p[j].re);
    take(written.coefficients[j].im, p[j].im);
    if (bits_of(denominator) * count(parts) > kMaxExactBits) return std::nullopt;
  }
  for (auto& [place, value] : parts) {
    if (value.get_den() != denominator) value.get_num() *= denominator / value.get_den();
    place->swap(value.get_num());
  }
  return normalized(std::move(p));
}

IntegerPolynomial normalized(IntegerPolynomial p) {
  drop_leading_zeros(p);
  if (p.empty()) return p;
  if (const GaussianInteger lead = p.front(); sgn(lead.im) != 0) {
    for (GaussianInteger& a : p) a = {a.re * lead.re + a.im * lead.im, a.im * lead.re - a.re * lead.im};
  }
  Integer content = 0;
  for (int j = 0; j < count(p) && content != 1; ++j) content = gcd(gcd(content, p[j].re), p[j].im);
  if (sgn(p.front().re) < 0) content = -content;
  if (content == 1) return p;
  for (GaussianInteger& a : p) {
    for (Integer* part : {&a.re, &a.im}) {
      if (sgn(*part) != 0) mpz_divexact(part->get_mpz_t(), part->get_mpz_t(), content.get_mpz_t());
    }
  }
  return p;
}

IntegerPolynomial derivative(const IntegerPolynomial& p) {
  IntegerPolynomial slope(std::max(0, degree(p)));
  for (int j = 0; j < count(slope); ++j) {
    if (sgn(p[j].re) != 0) slope[j].re = p[j].re * (degree(p) - j);
    if (sgn(p[j].im) != 0) slope[j].im = p[j].im * (degree(p) - j);
  }
  return slope;
}

IntegerPolynomial difference(IntegerPolynomial a, const IntegerPolynomial& b) {
  if (a.size() < b.size()) a.insert(a.begin(), b.size() - a.size(), GaussianInteger{});
  const int offset = count(a) - count(b);
  for (int j = 0; j < count(b); ++j) {
    a[offset + j].re -= b[j].re;
    if (sgn(b[j].im) != 0) a[offset + j].im -= b[j].im;
  }
  drop_leading_zeros(a);
  return a;
}

std::optional<IntegerPolynomial> quotient(IntegerPolynomial a, const IntegerPolynomial& b,
                                          const Checkpoint& checkpoint) {
  constexpr int kLongRow = 256;
  if (degree(b) == 0) return a;
  const Integer& lead = b.front().re;
  const int length = std::max(0, count(a) - degree(b));
  for (GaussianInteger& c : a) scale(c, lead);
  for (int j = 0; j < length; ++j) {
    if (is_zero(a[j])) continue;
    if (checkpoint && count(b) > kLongRow) checkpoint();
    if (!divide(a[j].re, lead) || !divide(a[j].im, lead)) return std::nullopt;
    for (int k = 1; k < count(b); ++k) {
      if (!is_zero(b[k])) subtract_product(a[j + k], a[j], b[k]);
    }
  }
  if (!std::all_of(a.begin() + length, a.end(), [](const GaussianInteger& c) { return is_zero(c); }))
    return std::nullopt;
  a.resize(length);
  return a;
}

int remove_zero_roots(IntegerPolynomial& p) {
  int zeros = 0;
  for (; is_zero(p.back()); ++zeros) p.pop_back();
  return zeros;
}

int stride_of(const IntegerPolynomial& p) {
  int stride = degree(p);
  for (int j = 1; j < degree(p) && stride > 1; ++j) {
    if (!is_zero(p[j])) stride = std::gcd(stride, j);
  }
  return std::max(1, stride);
}

int remove_stride(IntegerPolynomial& p) {
  const int stride = stride_of(p);
  if (stride == 1) return 1;
  const int length = degree(p) / stride + 1;
  for (int j = 1, from = stride; j < length; ++j, from += stride) p[j] = std::move(p[from]);
  p.resize(length);
  return stride;
}

std::vector<ExtendedComplex> to_extended(const IntegerPolynomial& p) {
  const auto part = [](const Integer& a) {
    if (bits_of(a) <= std::numeric_limits<double>::digits) return extend(DoubleDouble{a.get_d()});
    return to_extended(Rational(a));
  };
  std::vector<ExtendedComplex> values(p.size());
  std::ranges::transform(p, values.begin(),
                         [&](const GaussianInteger& a) { return make_complex(part(a.re), part(a.im)); });
  return values;
}

}  // namespace multroot
