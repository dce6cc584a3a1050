#include "routes/residues.hpp"

#include <algorithm>
#include <numeric>

#include "aberth/aberth.hpp"
#include "linalg/qr.hpp"
#include "poly/arithmetic.hpp"
#include "support/vectorized.hpp"

namespace multroot {
namespace {

/// The row weights depend on the solution, so it is solved again with new ones, at most this often.
constexpr int kMaxPasses = 4;
/// Weights count as settled when a pass changes them, relative to each other, by less than this.
constexpr double kSettledWeights = 8;
/// Rounded residues whose sum misses the degree by more than this are not a structure.
constexpr int kMaxRepairs = 2;

/// The Sylvester matrix of Definition 2.3, as a least-squares problem for its kernel vector (Lemma 2.5).
/// Row i of p'v - pw is the sum over j of a[i-j] ((n-i+j) v[j] - w[j]), for i = 0 ... n+k-1.
template <class T>
class CofactorSystem {
 public:
  CofactorSystem(const ScaledPolynomial& p, int k)
      : n_(p.degree),
        k_(k),
        rows_(n_ + k),
        shifts_(rows_, k + 1),
        noises_(rows_, k + 1),
        v_(k + 1),
        w_(k + 1),
        weights_(rows_),
        residual_(rows_) {
    std::vector<double> step = p.step;
    step.resize(rows_, 1);
    for (int i = 0; i <= n_; ++i) {
      shifts_(i, 0) = narrow_to<T>(p.coefficients[i]);
      noises_(i, 0) = std::max(p.noise[i], kUnitRoundoff * p.polygon[i]);
    }
    for (int j = 1; j <= k; ++j) {
      for (int i = 1; i < rows_; ++i) shifts_(i, j) = shifts_(i - 1, j - 1) * step[i];
      for (int i = 1; i < rows_; ++i) noises_(i, j) = noises_(i - 1, j - 1) * step[i];
    }
    // Until v is known, it is taken to have every (n/k)th of the polygon's radii.
    v_[0] = 1;
    w_[0] = n_;
    for (int j = 1; j <= k; ++j) {
      v_[j] = v_[j - 1] * p.radii[(2L * j - 1) * n_ / (2L * k)];
      w_[j] = v_[j] * (n_ * static_cast<double>(k - j) / k);
    }
    reweigh();
  }

  /// Solves with the present weights, from scratch.
  void solve() {
    Matrix<T> matrix(rows_ - 1, 2 * k_ - 1);
    for (int j = 1; j <= k_; ++j) {
      for (int i = 1; i < rows_; ++i) matrix(i - 1, 2 * j - 2) = shifts_(i, j) * (weights_[i] * (n_ - i + j));
      for (int i = 1; j < k_ && i < rows_; ++i) matrix(i - 1, 2 * j - 1) = shifts_(i, j) * -weights_[i];
    }
    qr_ = Qr<T>(std::move(matrix));
    std::fill(v_.begin() + 1, v_.end(), T{});
    std::fill(w_.begin() + 1, w_.end(), T{});
    for (int i = 0; i < rows_; ++i) residual_[i] = shifts_(i, 0) * static_cast<double>(-i);
    correct();
  }

  /// A step of iterative refinement.
  void correct() {
    std::vector<T> weighted(rows_ - 1);
    for (int i = 1; i < rows_; ++i) weighted[i - 1] = residual_[i] * weights_[i];
    const std::vector<T> change = qr_.solve(std::move(weighted)).x;
    for (int c = 0; c < count(change); ++c) (c % 2 == 0 ? v_ : w_)[c / 2 + 1] -= change[c];
    std::ranges::fill(residual_, T{});
    for (int j = 0; j <= k_; ++j) {
      const T v = v_[j];
      const T w = w_[j];
      for (int i = j; i < rows_; ++i)
        residual_[i] += times(shifts_(i, j), v * static_cast<double>(n_ - i + j) - w);
    }
  }

  /// Sets each weight to 1 / the noise of its row, and returns the spread of their changes.
  double reweigh() {
    std::vector<double> noise(rows_);
    for (int j = 0; j <= k_; ++j) {
      const double v = modulus(v_[j]);
      const double w = modulus(w_[j]);
      for (int i = j; i < rows_; ++i) noise[i] += noises_(i, j) * (v * (n_ - i + j) + w);
    }
    double least = kInfinity;
    double most = 0;
    for (int i = 1; i < rows_; ++i) {
      least = std::min(least, noise[i] * weights_[i]);
      most = std::max(most, noise[i] * weights_[i]);
      weights_[i] = 1 / noise[i];
    }
    return most / least;
  }

  [[nodiscard]] double misfit() const {
    double largest = 0;
    for (int i = 1; i < rows_; ++i) {
      const double entry = largest_part(residual_[i]) * weights_[i];
      if (std::isnan(entry)) return kInfinity;
      largest = std::max(largest, entry);
    }
    return largest;
  }

  [[nodiscard]] Cofactors cofactors() const {
    return {{v_.begin(), v_.end()}, {w_.begin(), w_.end() - 1}, misfit()};
  }

 private:
  int n_;
  int k_;
  int rows_;
  Matrix<T> shifts_;       ///< (i, j) holds a[i-j] in the unit of coefficient i
  Matrix<double> noises_;  ///< the same for the noise
  std::vector<T> v_;
  std::vector<T> w_;
  std::vector<double> weights_;
  std::vector<T> residual_;
  Qr<T> qr_;
};

template <class T>
Cofactors solve_for_cofactors(const ScaledPolynomial& p, int k, double of_interest) {
  CofactorSystem<T> system(p, k);
  for (int pass = 0; pass < kMaxPasses; ++pass) {
    system.solve();
    const double with_old_weights = system.misfit();
    if (with_old_weights < of_interest) system.correct();
    const double change = system.reweigh();
    // Better weights can lower the misfit by no more than they change.
    if (!(change > kSettledWeights && system.misfit() < change * of_interest)) break;
  }
  return system.cofactors();
}

}  // namespace

Cofactors find_cofactors(const ScaledPolynomial& p, int k, double of_interest) {
  return vectorized([&] {
    return p.real ? solve_for_cofactors<double>(p, k, of_interest)
                  : solve_for_cofactors<Complex>(p, k, of_interest);
  });
}

PartialFractions partial_fractions(const Cofactors& cofactors) {
  PartialFractions fractions{rough_roots(cofactors.v), {}};
  for (const Complex z : fractions.poles) {
    Complex slope = 1;
    for (const Complex other : fractions.poles) {
      if (other != z) slope = times(slope, z - other);
    }
    fractions.residues.push_back(times(evaluate<Complex>(cofactors.w, z), reciprocal(slope)));
  }
  return fractions;
}

double distance_from_integers(const PartialFractions& fractions) {
  double largest = 0;
  for (const Complex r : fractions.residues) {
    if (!is_finite(r)) return kInfinity;
    largest = std::max(largest, modulus(r - std::round(r.real())));
  }
  return largest;
}

std::optional<Guess> round_residues(const PartialFractions& fractions, int degree) {
  const int k = count(fractions.poles);
  std::vector<int> whole(k);
  for (int i = 0; i < k; ++i) {
    const Complex r = fractions.residues[i];
    if (!(r.real() > -1 && r.real() < degree + 1 && std::abs(r.imag()) < 1)) return std::nullopt;
    if (!is_finite(fractions.poles[i])) return std::nullopt;
    whole[i] = std::max(0, static_cast<int>(std::lround(r.real())));
  }
  const int excess = std::reduce(whole.begin(), whole.end()) - degree;
  if (k == 0 || std::abs(excess) > kMaxRepairs) return std::nullopt;
  for (int repair = 0; repair < std::abs(excess); ++repair) {
    const int change = excess > 0 ? -1 : 1;
    int best = 0;
    const auto gain = [&](int i) {
      return whole[i] + change < 0 ? -kInfinity : change * (fractions.residues[i].real() - whole[i]);
    };
    for (int i = 1; i < k; ++i) best = gain(i) > gain(best) ? i : best;
    whole[best] += change;
  }
  Guess guess;
  for (int i = 0; i < k; ++i) {
    if (whole[i] == 0) continue;
    guess.roots.push_back(to_double_double(fractions.poles[i]));
    guess.multiplicities.push_back(whole[i]);
  }
  return guess;
}

}  // namespace multroot
