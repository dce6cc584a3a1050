#include "enclose/envelope.hpp"

#include <utility>

namespace multroot::enclosing {
namespace {

/// The limit of coefficient j, scaled as p is.
Magnitude scaled_limit(const ScaledPolynomial& p, const ExtendedReal& limit, int j) {
  return extend(std::abs(limit.mantissa.hi), limit.exponent - j * p.x_exponent - p.p_exponent);
}

void drop_true_zeros(std::vector<Magnitude>& limits) {
  while (!limits.empty() && is_zero(limits.back())) limits.pop_back();
}

/// limits[0] x + limits[1] x^2 + ...
Magnitude power_series(const std::vector<Magnitude>& limits, Magnitude x) {
  Magnitude sum;
  for (int l = count(limits) - 1; l >= 0; --l) sum = (sum + limits[l]) * x;
  return sum;
}

}  // namespace

Uncertain make_uncertain(const ScaledPolynomial& p, const EndZeros& ends) {
  Uncertain q{p, p.noise, {}, {}, count(ends.trailing)};
  q.limits.resize(p.degree + 1);
  for (int j = 0; j <= p.degree; ++j) q.limits[j] += kStorageError * p.polygon[j];
  const int leading = count(ends.leading);
  for (int l = 1; l <= leading; ++l) q.leading.push_back(scaled_limit(p, ends.leading[leading - l], -l));
  for (int l = 1; l <= q.zeros; ++l)
    q.trailing.push_back(scaled_limit(p, ends.trailing[l - 1], p.degree + l));
  drop_true_zeros(q.leading);
  drop_true_zeros(q.trailing);
  return q;
}

Magnitude end_terms(const Uncertain& q, double low, double high) {
  Magnitude sum;
  if (!q.leading.empty()) sum = power_series(q.leading, extend(high)) * power(extend(high), q.p.degree);
  if (!q.trailing.empty()) sum = sum + power_series(q.trailing, extend(1.0) / extend(low));
  return sum;
}

Envelope::Envelope(const Uncertain& q, std::vector<double> errors) : q_(q), errors_(std::move(errors)) {
  if (!q.p.plain) return;
  for (int j = 0; j <= q.p.degree; ++j) errors_[j] = shifted(errors_[j], q.p.exponent[j]);
}

/// In plain numbers Horner's rule runs in x or 1/x, whichever is at most 1. Its last term is then a normal
/// double, beside which any underflow is lost in the margin.
Magnitude Envelope::middle_terms(double x) const {
  const int n = q_.p.degree;
  if (!q_.p.plain) {
    Magnitude sum;
    for (int j = 0; j <= n; ++j) sum = sum * extend(x) + extend(errors_[j], q_.p.exponent[j]);
    return sum;
  }
  double sum = 0;
  if (x <= 1) {
    for (const double error : errors_) sum = sum * x + error;
    return extend(sum);
  }
  const double inverse = 1 / x;
  for (int j = n; j >= 0; --j) sum = sum * inverse + errors_[j];
  Product product(extend(sum));
  product.multiply(x, n);
  return product.value();
}

Magnitude Envelope::largest(double low, double high) const {
  return middle_terms(high) + end_terms(q_, low, high);
}

}  // namespace multroot::enclosing
