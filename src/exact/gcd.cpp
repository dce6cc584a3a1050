// Brown's modular algorithm: the divisor modulo one prime after another, put together by Chinese remainders.
#include "exact/gcd.hpp"

#include "exact/prime_field.hpp"

namespace multroot {
namespace {

using Element = PrimeField::Element;

/// The real and imaginary parts of a divisor's coefficients modulo a prime.
struct Image {
  PrimeField::Elements re;
  PrimeField::Elements im;
};

/// The divisor is never of higher degree than its image. Nothing if the prime is of no use.
std::optional<Image> image_of_gcd(const IntegerPolynomial& a, const IntegerPolynomial& b, const Integer& lead,
                                  const PrimeField& field) {
  if (field.image(a.front().re) == 0) return std::nullopt;
  const auto in = [&](const PrimeField& f) { return f.gcd(f.image(a), f.image(b), f.image(lead)); };
  Image image{in(field), {}};
  image.im.resize(image.re.size());
  if (image.re.size() == 1 || (is_real(a) && is_real(b))) return image;

  const PrimeField::Elements conjugate = in(field.conjugate());
  if (conjugate.size() != image.re.size()) return std::nullopt;
  const Element half = field.inverse(2);
  const Element half_over_i = field.product(half, field.inverse(field.i()));
  for (int j = 0; j < count(conjugate); ++j) {
    image.im[j] = field.product(field.difference(image.re[j], conjugate[j]), half_over_i);
    image.re[j] = field.product(field.sum(image.re[j], conjugate[j]), half);
  }
  return image;
}

/// The polynomial with the smallest coefficients that has all the images so far.
struct Reconstruction {
  IntegerPolynomial p;
  Integer modulus = 1;

  /// Returns whether p changed.
  bool add(const Image& image, const PrimeField& field) {
    const Element inverse = field.inverse(field.image(modulus));
    bool changed = false;
    const auto correct = [&](Integer& a, Element wanted) {
      const Element steps = field.product(field.difference(wanted, field.image(a)), inverse);
      if (steps == 0) return;
      changed = true;
      if (steps <= field.prime() / 2) return mpz_addmul_ui(a.get_mpz_t(), modulus.get_mpz_t(), steps);
      mpz_submul_ui(a.get_mpz_t(), modulus.get_mpz_t(), field.prime() - steps);
    };
    for (int j = 0; j < count(p); ++j) {
      correct(p[j].re, image.re[j]);
      correct(p[j].im, image.im[j]);
    }
    modulus *= field.prime();
    return changed;
  }
};

bool has_real_lead(const IntegerPolynomial& p) { return sgn(p.front().im) == 0; }

}  // namespace

IntegerPolynomial gcd(const IntegerPolynomial& a, const IntegerPolynomial& b, const Checkpoint& checkpoint) {
  constexpr int kFewPrimes = 8;
  if (a.empty() || b.empty()) return normalized(a.empty() ? b : a);
  if (!has_real_lead(a) || !has_real_lead(b)) return gcd(normalized(a), normalized(b), checkpoint);
  // The monic divisor times this has integer coefficients.
  const Integer lead = gcd(a.front().re, b.front().re);
  Reconstruction found;
  for (int index = 0;; ++index) {
    if (checkpoint && index >= kFewPrimes) checkpoint();
    const PrimeField field = PrimeField::number(index);
    const std::optional<Image> image = image_of_gcd(a, b, lead, field);
    if (!image) continue;
    if (image->re.size() == 1) return {{1}};
    // An image of higher degree than another has a factor that only its prime sees.
    if (found.p.empty() || image->re.size() < found.p.size()) found = {IntegerPolynomial(image->re.size())};
    if (image->re.size() > found.p.size() || found.add(*image, field)) continue;
    IntegerPolynomial divisor = normalized(found.p);
    if (quotient(b, divisor, checkpoint) && quotient(a, divisor, checkpoint)) return divisor;
  }
}

}  // namespace multroot
