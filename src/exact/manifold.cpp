// Gauss-Newton with residuals in many digits and one Jacobian in doubles: a step gains some 40 bits.
#include "exact/manifold.hpp"

#include "linalg/norm.hpp"
#include "linalg/qr.hpp"
#include "pejroot/coefficient_operator.hpp"

namespace multroot::exact {
namespace {

/// Working bits beyond the residual's size: the next step's gain, and room for the product's rounding.
constexpr double kWorkingBits = 192;
/// The fit is found when a step would remove less than this part of the residual.
constexpr double kLastStep = 1e-3;
/// A fit this many bits closer than the noise needs no more steps either.
constexpr double kBelowNoise = 24;

Guess scaled_guess(const ScaledPolynomial& p, std::span<const Root> roots) {
  Guess guess;
  for (const Root& root : roots) {
    guess.roots.push_back(to_double_double(shifted(root.value, -p.x_exponent)));
    guess.multiplicities.push_back(root.multiplicity);
  }
  return guess;
}

/// Rows are divided by the polygon. The last column is for a relative change in the leading coefficient.
Matrix<Complex> jacobian_at(const ScaledPolynomial& p, const Guess& guess) {
  const std::vector<Complex> product = rounded(p.coefficients);
  std::vector<double> weights(p.degree + 1);
  std::ranges::transform(p.polygon, weights.begin(), [](double size) { return 1 / size; });
  Matrix<Complex> jacobian(p.degree + 1, count(guess.roots) + 1);
  fill_jacobian(p, product, guess, weights, jacobian);
  for (int j = 0; j <= p.degree; ++j) jacobian(j, count(guess.roots)) = product[j] * weights[j];
  return jacobian;
}

class Fit {
 public:
  Fit(const IntegerPolynomial& p, std::span<const Root> start)
      : p_(make_scaled(to_extended(p))),
        guess_(scaled_guess(p_, start)),
        order_(factor_order(guess_)),
        qr_(jacobian_at(p_, guess_)) {
    for (const GaussianInteger& a : p) negated_.push_back(negated({to_big(a.re), to_big(a.im)}));
    for (const Root& root : start) roots_.push_back(to_big(extend(root.value)));
    lead_ = negated(negated_.front());
  }

  /// Finds G(z) - p over the polygon, and returns its largest modulus.
  Log2 measure(Bits precision) {
    const std::vector<BigComplex> product = expanded(precision);
    residual_.resize(product.size());
    Log2 largest = -kInfinity;
    for (int j = 0; j <= p_.degree; ++j) {
      const Estimate error = estimate(sum(product[j], negated_[j], precision));
      residual_[j] = extend(error.mantissa / p_.polygon[j],
                            error.exponent - p_.exponent[j] - p_.p_exponent - j * p_.x_exponent);
      largest = std::max(largest, log2_modulus(residual_[j]));
    }
    return largest;
  }

  /// Takes a step against a residual of size 2^misfit. Returns the part of it that the step is to remove.
  double step(Log2 misfit, Bits precision) {
    const int unit = static_cast<int>(misfit);
    std::vector<Complex> right(residual_.size());
    std::ranges::transform(residual_, right.begin(), [&](const Estimate& r) { return -in_units(r, unit); });
    const double before = norm2<Complex>(right);
    const auto [moves, after] = qr_.solve(std::move(right));
    if (!std::ranges::all_of(moves, [](Complex move) { return is_finite(move); })) return 1;
    for (int i = 0; i < count(roots_); ++i) {
      const bool real = p_.real && is_zero(roots_[i].im);
      const Complex move = (real ? moves[i].real() : moves[i]) * scale_of(i);
      roots_[i] = sum(roots_[i], to_big(extend(move, unit + p_.x_exponent)), precision);
    }
    lead_ = sum(lead_, product(lead_, to_big(extend(moves.back(), unit)), precision), precision);
    return std::sqrt(std::max(0.0, 1 - squared(after / before)));
  }

  ManifoldFit finish(Log2 misfit, Log2 noise) && {
    const Matrix<Complex> sensitivities = qr_.sensitivities();
    std::vector<Log2> bounds;
    for (int i = 0; i < count(roots_); ++i) {
      double reach = 0;
      for (const Complex entry : sensitivities.column(i)) reach += modulus(entry);
      // The fit hides a part of the errors, so they are taken as twice what it leaves.
      bounds.push_back(std::log2(reach * scale_of(i)) + p_.x_exponent + std::max(noise, misfit + 1));
    }
    return {std::move(roots_), std::move(bounds), misfit};
  }

 private:
  [[nodiscard]] double scale_of(int i) const { return root_scale(p_, rounded(guess_.roots[i])); }

  /// EvalG, equation (7).
  [[nodiscard]] std::vector<BigComplex> expanded(Bits precision) const {
    std::vector<BigComplex> g{lead_};
    for (const int i : order_) {
      const BigComplex factor = negated(roots_[i]);
      g.emplace_back();
      for (int j = count(g) - 1; j > 0; --j)
        g[j] = sum(g[j], product(g[j - 1], factor, precision), precision);
    }
    return g;
  }

  ScaledPolynomial p_;
  Guess guess_;
  std::vector<int> order_;
  Qr<Complex> qr_;
  std::vector<BigComplex> negated_;  ///< -p
  std::vector<BigComplex> roots_;
  BigComplex lead_;
  std::vector<Estimate> residual_;
};

}  // namespace

std::optional<ManifoldFit> fit_manifold(const IntegerPolynomial& p, std::span<const Root> start, Log2 noise,
                                        Pace& pace) {
  if (!is_affordable_qr(count(p), count(start), false)) return std::nullopt;
  Fit fit(p, start);
  pace.begin("adding digits", 0);
  for (Log2 previous = 0; pace.may_go_on();) {
    const Bits precision = whole_bits(kWorkingBits - previous);
    const Log2 floor = previous - kWorkingBits / 2;  // Anything smaller may be the rounding of the product.
    const Log2 misfit = std::max(floor, fit.measure(precision));
    pace.begin("adding digits", std::clamp(misfit / noise, 0.0, 1.0));
    if (misfit < noise - kBelowNoise) return std::move(fit).finish(misfit, noise);
    if (misfit > floor && fit.step(misfit, precision) < kLastStep)
      return std::move(fit).finish(misfit, noise);
    // While steps still remove some of the residual, it falls by at least this much.
    if (misfit > previous - squared(kLastStep) / 2) break;
    previous = misfit;
  }
  return std::nullopt;
}

}  // namespace multroot::exact
