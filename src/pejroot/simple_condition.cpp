#include "pejroot/simple_condition.hpp"

#include <vector>

#include "linalg/lanczos.hpp"
#include "number/lanes.hpp"
#include "pejroot/weights.hpp"
#include "poly/evaluate.hpp"
#include "poly/geometry.hpp"
#include "support/progress.hpp"
#include "support/vectorized.hpp"

namespace multroot {
namespace {

/// Up to this log2 of a coefficient, the squares of the inverse's factors fit in a double.
constexpr double kPlainColumns = 460;
/// An entry this many powers of two below the largest does not affect the norm.
constexpr double kNegligibleEntry = 40;

/// M = (W J)^-1 for `size` roots z. Up to a phase for each row, entry (i, j) is 2^(rows_i + columns_j) y_i^e,
/// with y = z and e = size-1-j inside the unit circle, and y = 1/z and e = j outside.
struct InverseFactors {
  std::vector<Complex> z;
  std::vector<double> rows;
  std::vector<double> columns;
};

InverseFactors inverse_factors(const ScaledPolynomial& p, int zeros, std::span<const Complex> roots) {
  const int n = p.degree;
  const int size = zeros > 0 ? n + 1 : n;
  InverseFactors m{{roots.begin(), roots.end()}, {}, std::vector<double>(size)};
  m.z.resize(size);  // The Jacobian is that of x p(x), but the root at zero moves `zeros` times less.
  m.rows = log2_distance_products(m.z);
  for (int i = 0; i < size; ++i) {
    m.rows[i] = -m.rows[i] - (size - 1.0) * p.x_exponent - (i == n ? std::log2(zeros) : 0);
    m.z[i] = shifted(m.z[i], p.x_exponent);
    if (is_outside(m.z[i])) m.rows[i] += (size - 1) * std::log2(modulus(m.z[i]));
  }
  for (int j = 1; j <= n; ++j) m.columns[j - 1] = std::max(0.0, log2_monic_coefficient(p, j));
  return m;
}

/// M / 2^log2_scale(), applied by Horner's rule to many rows at once.
class PlainInverse {
 public:
  explicit PlainInverse(InverseFactors m)
      : log2_scale_(std::ranges::max(m.rows)),
        columns_(std::move(m.columns)),
        blocks_(deal_blocks(count(m.z), [&](int i) { return is_outside(m.z[i]); })),
        y_(blocks_.size()),
        row_squares_(blocks_.size()),
        sums_(columns_.size()) {
    for (double& column : columns_) column = std::exp2(column);
    for (int b = 0; b < count(blocks_); ++b) {
      for (int l = 0; l < blocks_[b].size; ++l) {
        const int i = blocks_[b].index[l];
        y_[b].set(l, blocks_[b].outside ? reciprocal(m.z[i]) : m.z[i]);
        row_squares_[b][l] = std::exp2(2 * (m.rows[i] - log2_scale_));
      }
    }
  }

  [[nodiscard]] double log2_scale() const { return log2_scale_; }

  /// x <- M^H M x.
  void apply_gram(std::span<Complex> x) {
    vectorized([&] {
      for (int j = 0; j < count(x); ++j) x[j] *= columns_[j];
      std::ranges::fill(sums_, Sums{});
      for (int b = 0; b < count(blocks_); ++b) {
        with_lanes(blocks_[b].size, [&]<int Width>() { add_block<Width>(b, x); });
        if (b % kBlocksPerCheckpoint == kBlocksPerCheckpoint - 1) checkpoint();
      }
      for (int j = 0; j < count(x); ++j) {
        Complex total = 0;
        for (int l = 0; l < kSums; ++l) total += Complex(sums_[j].re[l], sums_[j].im[l]);
        x[j] = total * columns_[j];
      }
    });
  }

 private:
  static constexpr int kBlocksPerCheckpoint = 16;
  static constexpr int kSums = kLanes / 4;
  struct Sums {
    std::array<double, kSums> re{};
    std::array<double, kSums> im{};
  };

  /// Horner's rule gives these rows of M x; their conjugate powers then carry them back.
  template <int Width>
  void add_block(int b, std::span<const Complex> x) {
    const int last = count(x) - 1;
    const bool outside = blocks_[b].outside;
    const Lanes<Complex> y = y_[b];
    Lanes<Complex> value;
    for (int j = 0; j <= last; ++j) {
      const Complex term = x[outside ? last - j : j];
#pragma GCC unroll 2
      for (int l = 0; l < Width; ++l) value.set(l, multiply_add(value.get(l), y.get(l), term));
    }
    for (int l = 0; l < Width; ++l) value.set(l, value.get(l) * row_squares_[b][l]);
    for (int j = 0; j <= last; ++j) {
      Sums& sums = sums_[outside ? j : last - j];
      for (int first = 0; first < Width; first += kSums) {
#pragma GCC unroll 1
        for (int l = 0; l < kSums; ++l) {
          sums.re[l] += value.re[first + l];
          sums.im[l] += value.im[first + l];
        }
      }
#pragma GCC unroll 2
      for (int l = 0; l < Width; ++l) value.set(l, times(value.get(l), std::conj(y.get(l))));
    }
  }

  double log2_scale_;
  std::vector<double> columns_;
  std::vector<Block> blocks_;
  std::vector<Lanes<Complex>> y_;
  std::vector<std::array<double, kLanes>> row_squares_;
  std::vector<Sums> sums_;
};

/// The same for coefficients beyond that range, with each entry worked out from its logarithm.
class WideInverse {
 public:
  explicit WideInverse(InverseFactors m) : m_(std::move(m)), row_(m_.z.size()), sums_(m_.z.size()) {
    for (int i = 0; i < count(row_); ++i) {
      for_each_entry(i,
                     [&](int, double log2_size, Complex) { log2_scale_ = std::max(log2_scale_, log2_size); });
    }
  }

  [[nodiscard]] double log2_scale() const { return log2_scale_; }

  void apply_gram(std::span<Complex> x) {
    std::ranges::fill(sums_, 0);
    for (int i = 0; i < count(x); ++i) {
      checkpoint();
      Complex value = 0;
      for_each_entry(i, [&](int j, double log2_size, Complex phase) {
        row_[j] = log2_size < log2_scale_ - kNegligibleEntry ? 0 : phase * std::exp2(log2_size - log2_scale_);
        value += times(row_[j], x[j]);
      });
      for (int j = 0; j < count(x); ++j) sums_[j] += times(std::conj(row_[j]), value);
    }
    std::ranges::copy(sums_, x.begin());
  }

 private:
  template <class Visit>
  void for_each_entry(int i, const Visit& visit) const {
    const bool outside = is_outside(m_.z[i]);
    const Complex y = outside ? reciprocal(m_.z[i]) : m_.z[i];
    const Complex turn = y == 0.0 ? 1 : y / modulus(y);
    const double slope = std::log2(modulus(y));
    double log2_size = m_.rows[i];
    Complex phase = 1;
    for (int e = 0; e < count(row_); ++e) {
      const int j = outside ? e : count(row_) - 1 - e;
      visit(j, log2_size + m_.columns[j], phase);
      log2_size += slope;
      phase = times(phase, turn);
    }
  }

  InverseFactors m_;
  double log2_scale_ = -kInfinity;
  std::vector<Complex> row_;
  std::vector<Complex> sums_;
};

template <class Inverse>
double norm_of(InverseFactors m) {
  const int size = count(m.z);
  Inverse inverse(std::move(m));
  const double square =
      largest_eigenvalue<Complex>(size, [&](std::span<Complex> x) { inverse.apply_gram(x); });
  return std::exp2(inverse.log2_scale() + std::log2(square) / 2);
}

}  // namespace

double simple_condition_number(const ScaledPolynomial& p, int zeros, std::span<const Complex> roots) {
  InverseFactors m = inverse_factors(p, zeros, roots);
  if (!std::ranges::all_of(m.rows, [](double row) { return is_finite(row); })) return kInfinity;
  return std::ranges::max(m.columns) < kPlainColumns ? norm_of<PlainInverse>(std::move(m))
                                                     : norm_of<WideInverse>(std::move(m));
}

}  // namespace multroot
