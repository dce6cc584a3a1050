#include "enclose/expansion.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "support/progress.hpp"
#include "support/vectorized.hpp"

namespace multroot::enclosing {
namespace {

/// The errors count as close to the limits up to this factor.
constexpr double kNearLimit = 4;
/// Stands in for the modulus of a node at the origin, where any upper bound serves.
constexpr double kTinyModulus = 0x1p-900;
/// With the largest roots first, a factor raises a size at most 1 + degree times: this many cannot overflow.
constexpr int kFactorsPerRescaling = 32;

/// The product of p's leading coefficient and linear factors x - z. Beside it runs the product of x + |z|,
/// whose coefficients, the sizes, bound every term that was added. Each coefficient has a unit of its own, in
/// which its size is at least 1, so underflow is harmless. Coefficient j is stored at n - j.
class Expander {
 public:
  explicit Expander(const ScaledPolynomial& p)
      : n_(p.degree), storage_(6 * static_cast<std::size_t>(n_ + 1)), exponent_(n_ + 1), last_(n_) {
    set(n_, p.coefficients[0]);
    size_[n_] = modulus(rounded(p.coefficients[0]));
    exponent_[n_] = p.exponent[0];
  }

  void multiply(const ComplexDoubleDouble& z) {
    const double radius = std::max(modulus(rounded(z)), kTinyModulus);
    --last_;
    const int shift = binary_exponent(radius) + binary_exponent(size_[last_ + 1]);
    exponent_[last_] = exponent_[last_ + 1] + shift;
    step_[last_] = shifted(1.0, -shift);
    const int end = n_;
    MULTROOT_INDEPENDENT_ITERATIONS
    for (int i = last_; i < end; ++i) {
      const double step = -step_[i];
      const ComplexDoubleDouble factor{{z.re.hi * step, z.re.lo * step}, {z.im.hi * step, z.im.lo * step}};
      set(i, multiply_add(factor, get(i + 1), get(i)));
      size_[i] += radius * step_[i] * size_[i + 1];
    }
    if ((n_ - last_) % kFactorsPerRescaling != 0) return;
    rescale();
    checkpoint();
  }

  /// In units of 2^unit.
  [[nodiscard]] ComplexDoubleDouble coefficient(int j, int unit) const {
    return shifted(get(n_ - j), exponent_[n_ - j] - unit);
  }
  [[nodiscard]] double rounding_error(int j, int unit) const {
    return shifted((n_ + 1) * kStepError * size_[n_ - j], exponent_[n_ - j] - unit);
  }

 private:
  [[nodiscard]] std::span<double> column(int c) {
    return std::span(storage_).subspan(static_cast<std::size_t>(c) * (n_ + 1), n_ + 1);
  }
  [[nodiscard]] ComplexDoubleDouble get(int i) const {
    return {{re_hi_[i], re_lo_[i]}, {im_hi_[i], im_lo_[i]}};
  }
  void set(int i, const ComplexDoubleDouble& c) {
    re_hi_[i] = c.re.hi;
    re_lo_[i] = c.re.lo;
    im_hi_[i] = c.im.hi;
    im_lo_[i] = c.im.lo;
  }

  void rescale() {
    for (int i = n_ - 1; i >= last_; --i) {
      const int shift = binary_exponent(size_[i]);
      set(i, shifted(get(i), -shift));
      size_[i] = shifted(size_[i], -shift);
      exponent_[i] += shift;
      step_[i] = shifted(1.0, exponent_[i + 1] - exponent_[i]);
    }
  }

  int n_;
  std::vector<double> storage_;
  std::span<double> re_hi_ = column(0);
  std::span<double> re_lo_ = column(1);
  std::span<double> im_hi_ = column(2);
  std::span<double> im_lo_ = column(3);
  std::span<double> size_ = column(4);
  std::span<double> step_ = column(5);  ///< turns a value in the unit of i + 1 into that of i
  std::vector<int> exponent_;
  int last_;  ///< where the constant term is so far
};

/// One coefficient of the product, in p's units.
struct Term {
  Complex value;
  Complex residual;  ///< p's coefficient less the value
  double rounding = 0;
};

std::vector<Term> expand(const ScaledPolynomial& p, std::vector<Node> nodes) {
  std::ranges::sort(nodes, std::greater(), [](const Node& node) { return modulus(rounded(node.place)); });
  Expander product(p);
  vectorized([&] {
    for (const Node& node : nodes) {
      for (int i = 0; i < node.power; ++i) product.multiply(node.place);
    }
  });
  std::vector<Term> terms(p.degree + 1);
  for (int j = 0; j <= p.degree; ++j) {
    const ComplexDoubleDouble value = product.coefficient(j, p.exponent[j]);
    terms[j] = {rounded(value), rounded(p.coefficients[j] - value), product.rounding_error(j, p.exponent[j])};
  }
  return terms;
}

/// The d for which (1 + d) times the product fits p best in weighted least squares. Any d would be sound.
Complex best_stretch(const Uncertain& q, const std::vector<Term>& terms) {
  Complex projection = 0;
  double norm = 0;
  for (int j = 0; j < count(terms); ++j) {
    const double weight = 1 / squared(q.limits[j]);
    projection += weight * times(std::conj(terms[j].value), terms[j].residual);
    norm += weight * squared(terms[j].value);
  }
  const Complex stretch = projection / norm;
  return squared(stretch) < 0.25 ? stretch : 0;
}

}  // namespace

Expansion compare_by_expansion(const Uncertain& q, const Guess& fit) {
  std::vector<Node> nodes = nodes_of(fit);
  const std::vector<Term> terms = expand(q.p, nodes);
  const Complex stretch = best_stretch(q, terms);
  std::vector<double> errors(terms.size());
  bool close = true;
  for (int j = 0; j < count(terms); ++j) {
    const Term& term = terms[j];
    const double misfit = modulus(term.residual - times(stretch, term.value));
    // The last term covers the rounding of the line above, and the 2 covers |1 + stretch|.
    errors[j] = q.limits[j] + misfit + 2 * term.rounding + 16 * kUnitRoundoff * largest_part(term.residual);
    close = close && errors[j] <= kNearLimit * q.limits[j];
  }
  Comparison f = make_comparison(q, std::move(nodes), std::move(errors));
  f.leading = f.leading * extend(modulus(1.0 + stretch));
  return {std::move(f), close};
}

}  // namespace multroot::enclosing
