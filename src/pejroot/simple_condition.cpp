#include "pejroot/simple_condition.hpp"

#include <vector>

#include "linalg/lanczos.hpp"
#include "linalg/norm.hpp"
#include "number/lanes.hpp"
#include "support/vectorized.hpp"

namespace multroot {
namespace {

constexpr double kLargestCoefficient = 1e140;

/// M = (W J)^-1, whose entry (i, j) has the modulus and, up to a phase for each row, the value
/// row_i * column_j * y_i^e, with y = z and e = n-1-j inside the unit circle and y = 1/z and e = j outside.
class InverseJacobian {
 public:
  InverseJacobian(std::vector<double> columns, std::span<const Complex> z, std::span<const double> rows)
      : columns_(std::move(columns)),
        blocks_(deal_blocks(count(z), [&](int i) { return is_outside(z[i]); })),
        y_(blocks_.size()),
        row_squares_(blocks_.size()),
        sums_(columns_.size()) {
    for (int b = 0; b < count(blocks_); ++b) {
      for (int l = 0; l < blocks_[b].size; ++l) {
        const int i = blocks_[b].index[l];
        y_[b].set(l, blocks_[b].outside ? reciprocal(z[i]) : z[i]);
        row_squares_[b][l] = rows[i] * rows[i];
      }
    }
  }

  /// x <- M^H M x.
  void apply_gram(std::span<Complex> x) {
    vectorized([&] {
      for (int j = 0; j < count(x); ++j) x[j] *= columns_[j];
      std::ranges::fill(sums_, Sums{});
      for (int b = 0; b < count(blocks_); ++b) add_block(b, x);
      for (int j = 0; j < count(x); ++j) {
        Complex total = 0;
        for (int l = 0; l < kSums; ++l) total += Complex(sums_[j].re[l], sums_[j].im[l]);
        x[j] = total * columns_[j];
      }
    });
  }

 private:
  static constexpr int kSums = kLanes / 2;
  struct Sums {
    std::array<double, kSums> re{};
    std::array<double, kSums> im{};
  };

  /// Horner's rule gives these rows of M x; their conjugate powers then carry them back.
  void add_block(int b, std::span<const Complex> x) {
    const int last = count(x) - 1;
    const bool outside = blocks_[b].outside;
    const Lanes<Complex> y = y_[b];
    Lanes<Complex> value;
    for (int j = 0; j <= last; ++j) {
      const Complex term = x[outside ? last - j : j];
#pragma GCC unroll 2
      for (int l = 0; l < kLanes; ++l) value.set(l, multiply_add(value.get(l), y.get(l), term));
    }
    for (int l = 0; l < kLanes; ++l) value.set(l, value.get(l) * row_squares_[b][l]);
    for (int j = 0; j <= last; ++j) {
      Sums& sums = sums_[outside ? j : last - j];
#pragma GCC unroll 1
      for (int l = 0; l < kSums; ++l) {
        sums.re[l] += value.re[l] + value.re[l + kSums];
        sums.im[l] += value.im[l] + value.im[l + kSums];
      }
#pragma GCC unroll 2
      for (int l = 0; l < kLanes; ++l) value.set(l, times(value.get(l), std::conj(y.get(l))));
    }
  }

  std::vector<double> columns_;
  std::vector<Block> blocks_;
  std::vector<Lanes<Complex>> y_;
  std::vector<std::array<double, kLanes>> row_squares_;
  std::vector<Sums> sums_;
};

/// |z|^(n-1) / |p'(z)| outside the unit circle and 1 / |p'(z)| inside, for the monic p and the root z
/// in the user's variable, from the evaluation at the scaled root y.
double row_size(const ScaledPolynomial& p, Complex y, const Evaluation<Complex>& at) {
  const Complex z = shifted(y, p.x_exponent);
  const double base = p.polygon[0] / modulus(at.slope);
  const int exponent = p.exponent[0] - at.exponent;
  // The evaluation is z p'(z) over y^n or over 1, times 2^(-n x_exponent); |z|^n or |z| is wanted above it.
  if (is_outside(y) == is_outside(z) && p.x_exponent == 0)
    return shifted(base, exponent) * std::min(1.0, modulus(z));
  const double log_y = std::log2(modulus(y));
  const double log_z = log_y + p.x_exponent;
  const double wanted = is_outside(z) ? p.degree * log_z : log_z;
  return base * std::exp2(exponent + wanted - p.degree * (is_outside(y) ? log_z : p.x_exponent));
}

}  // namespace

std::optional<double> simple_condition_number(const ScaledPolynomial& p, int zeros,
                                              std::span<const ComplexDoubleDouble> roots,
                                              std::span<const Evaluation<Complex>> evaluations) {
  const int n = p.degree;
  std::vector<double> columns(zeros > 0 ? n + 1 : n, 1);
  for (int j = 1; j <= n; ++j) {
    const double size = shifted(modulus(rounded(p.coefficients[j])) / p.polygon[0],
                                p.exponent[j] - p.exponent[0] + j * p.x_exponent);
    if (size > kLargestCoefficient) return std::nullopt;
    columns[j - 1] = std::max(1.0, size);
  }
  std::vector<Complex> z(n);
  std::vector<double> rows(n);
  for (int i = 0; i < n; ++i) {
    z[i] = shifted(rounded(roots[i]), p.x_exponent);
    rows[i] = row_size(p, rounded(roots[i]), evaluations[i]);
    if (zeros > 0 && !is_outside(z[i])) rows[i] /= modulus(z[i]);
  }
  if (zeros > 0) {  // As for x p(x), but the root at zero moves `zeros` times less.
    z.emplace_back(0);
    rows.push_back(shifted(p.polygon[0] / p.polygon[n], p.exponent[0] - p.exponent[n] - n * p.x_exponent) /
                   zeros);
  }
  const double scale = std::ranges::max(rows);
  if (!std::isfinite(scale)) return kInfinity;
  for (double& row : rows) row /= scale;
  const int size = count(columns);
  InverseJacobian inverse(std::move(columns), z, rows);
  return scale *
         std::sqrt(largest_eigenvalue<Complex>(size, [&](std::span<Complex> x) { inverse.apply_gram(x); }));
}

}  // namespace multroot
