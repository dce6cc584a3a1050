#include "pejroot/pejroot.hpp"

#include <utility>

#include "linalg/norm.hpp"
#include "pejroot/coefficient_operator.hpp"
#include "pejroot/linear_model.hpp"
#include "poly/geometry.hpp"
#include "support/deadline.hpp"
#include "support/progress.hpp"
#include "support/trace.hpp"

namespace multroot {
namespace {

constexpr int kMaxSteps = 60;
/// The paper stops at the first step that is no shorter than the last. Along a curved valley such
/// steps occur on the way to a solution, so this many without a better residual are allowed.
constexpr int kPatience = 6;
/// The paper's tau: the distance left to the solution, as a fraction of the noise or of the final residual.
constexpr double kTolerance = 0.02;
/// No root goes further in a step than this part of the way to its nearest neighbour.
constexpr double kLongestMove = 0.45;
/// Where the nearest point needs two roots to merge, that limit cuts each step to a tenth of the last, or
/// less, and the residual stays. The iteration ends once the part of a step that is taken falls by this
/// factor.
constexpr double kClosingIn = 0.2;
/// While a residual is this large a part of its coefficient, the leading one is held: it would
/// shrink the product towards zero instead of moving the roots.
constexpr double kFarMisfit = 0.05;
/// A residual within this multiple of its noise is never far.
constexpr double kFarLevel = 10;
/// A step counts as progress if it leaves less than this fraction of the best residual.
constexpr double kProgress = 0.99;
/// The linear model is trusted if the new residual exceeds its prediction by fewer tolerances than this.
constexpr double kModelSlack = 10;
/// A factorisation is used again after a move of less than kTinyMove of the way to each neighbour, while each
/// step is kFastDecay of the last or less. From kCostlyRoots on it costs so much that kShortMove is enough.
constexpr double kTinyMove = 1e-6;
constexpr int kCostlyRoots = 64;
constexpr double kShortMove = 1e-3;
constexpr double kFastDecay = 0.1;

/// Double-double leaves errors of the first size in a short product, and up to the second in a long one.
constexpr double kLeastRounding = 0x1p-102;
constexpr double kMostRounding = 0x1p-86;

class GaussNewton {
 public:
  GaussNewton(const ScaledPolynomial& p, Guess start)
      : p_(p),
        guess_(std::move(start)),
        order_(factor_order(guess_)),
        lead_(p.coefficients[0]),
        weights_(p.degree + 1),
        product_(p.degree + 1),
        residual_(p.degree + 1),
        model_(p, guess_) {
    std::ranges::transform(p.noise, weights_.begin(), [](double noise) { return 1 / noise; });
  }

  /// Returns |G(z) - a|_W at the current iterate: the norm of equation (2), with W = 1 / noise.
  double evaluate() {
    const std::vector<ComplexDoubleDouble> g = expand(p_, lead_, guess_.roots, order_);
    far_ = false;
    for (int j = 0; j <= p_.degree; ++j) {
      const Complex difference = rounded(g[j] - p_.coefficients[j]);
      far_ = far_ || largest_part(difference) > std::max(kFarMisfit, kFarLevel * p_.noise[j]);
      product_[j] = rounded(g[j]);
      residual_[j] = difference * weights_[j];
    }
    return norm2<Complex>(residual_);
  }

  struct Step {
    double length;     ///< |J dz|, the paper's delta in the norm of the noise
    double remainder;  ///< the residual that the linear model leaves
    double fraction;   ///< how much of the step was taken
  };

  /// Equation (15): solves [W J] dz = W (G(z) - a) by QR, and moves the iterate by -dz.
  Step step() {
    LinearModel::Solution solution{.length = kInfinity};
    if (may_reuse_) solution = model_.solve(residual_, far_);
    if (!(solution.length < kFastDecay * last_length_)) {
      model_.factor(product_, guess_, weights_);
      solution = model_.solve(residual_, far_);
    }
    last_length_ = solution.length;
    return {solution.length, solution.remainder, move(solution.change)};
  }

  void record(Refinement& into) const {
    into.guess = guess_;
    into.product = product_;
    into.residual = residual_;
  }
  /// The norm of a residual of one unit in every coefficient.
  [[nodiscard]] double unit() const { return norm2<double>(weights_); }

 private:
  /// Takes as much of the step as kLongestMove allows, and returns that fraction; 0 if it is not finite.
  double move(std::span<Complex> change) {
    const std::vector<Complex> roots = rounded(guess_.roots);
    const std::vector<Neighbour> neighbours = nearest_neighbours(roots);
    double longest = 0;  // as a part of the way to the neighbour
    for (int i = 0; i < count(roots); ++i) {
      change[i] *= root_scale(p_, roots[i]);
      if (!is_finite(change[i])) return 0;
      longest = std::max(longest, modulus(change[i]) / neighbours[i].distance);
    }
    may_reuse_ = longest < (count(roots) < kCostlyRoots ? kTinyMove : kShortMove);
    const double fraction = longest > kLongestMove ? kLongestMove / longest : 1;
    for (int i = 0; i < count(roots); ++i)
      guess_.roots[i] = guess_.roots[i] - to_double_double(fraction * change[i]);
    lead_ = lead_ - lead_ * to_double_double(fraction * change.back());
    return fraction;
  }

  const ScaledPolynomial& p_;
  Guess guess_;
  std::vector<int> order_;
  ComplexDoubleDouble lead_;
  std::vector<double> weights_;
  std::vector<Complex> product_;
  std::vector<Complex> residual_;
  LinearModel model_;
  double last_length_ = 0;
  bool may_reuse_ = false;
  bool far_ = false;
};

}  // namespace

Refinement pej_root(const ScaledPolynomial& p, Guess start, const Options& options) {
  GaussNewton iteration(p, std::move(start));
  Refinement best;
  double best_norm = iteration.evaluate();
  iteration.record(best);
  const double unit = iteration.unit();
  double previous = 0;
  double previous_fraction = 1;
  for (int stalled = 0; best.steps < kMaxSteps && stalled < kPatience && !best.converged;) {
    if (is_past_deadline()) break;
    report_progress(options, p.degree, "refining the roots", 0);
    const auto [length, remainder, fraction] = iteration.step();
    ++best.steps;
    if (!(fraction > 0)) break;
    const double norm = iteration.evaluate();
    trace(options, "    PejRoot step %d: length %.2e, residual %.2e, in units of noise", best.steps,
          fraction * length, norm);
    if (!std::isfinite(norm)) break;

    // Algorithm I's estimate of the distance left, delta_k^2 / (delta_k-1 - delta_k). It is trusted once the
    // residual is as the linear model predicted.
    const double to_go = previous > 2 * length ? length * length / (previous - length) : length;
    const double tolerance = std::max(kTolerance * std::max(1.0, remainder), kLeastRounding * unit);
    const bool stagnant = previous > 0 && 2 * length > previous && norm < kMostRounding * unit;
    best.converged =
        stagnant || (fraction == 1 && to_go < tolerance && norm < remainder + kModelSlack * tolerance);
    stalled = norm < kProgress * best_norm ? 0 : stalled + 1;
    if (best.converged || !(norm >= best_norm)) {
      best_norm = norm;
      iteration.record(best);
    }
    if (stalled > 0 && fraction < kClosingIn * previous_fraction && fraction * length < kTolerance * norm)
      break;
    previous = length;
    previous_fraction = fraction;
  }
  return best;
}

double level_of(std::span<const Complex> residual) {
  double square = 0;
  for (const Complex r : residual) {
    if (!is_finite(r)) return kInfinity;
    square = std::max(square, squared(r));
  }
  return std::sqrt(square);
}

}  // namespace multroot
