#include "exact/secular.hpp"

#include <numeric>

#include "support/vectorized.hpp"

namespace multroot::exact {
namespace {

/// Closing in on a cluster takes about 20 sweeps. Iterates that need more go on from new nodes.
constexpr int kMaxSweeps = 60;
/// The part of the sum of a value's terms, or of a move, that is rounding.
constexpr double kRounding = 0x1p-51;
/// Corrections are cut to this many binary orders above their unit, so that their squares stay in range.
constexpr int kLargestCorrection = 200;
constexpr int kWidth = 8;

/// Complex numbers stored part by part.
struct Parts {
  explicit Parts(std::size_t size) : re(size), im(size) {}
  [[nodiscard]] Complex get(std::size_t i) const { return {re[i], im[i]}; }
  void set(std::size_t i, Complex z) {
    re[i] = z.real();
    im[i] = z.imag();
  }

  std::vector<double> re;
  std::vector<double> im;
};

/// Sums over j != i, at the iterate x = x_i and in its unit.
struct Sums {
  Complex value;    ///< W_j / (x - b_j)
  Complex slope;    ///< W_j / (x - b_j)^2
  Complex pull;     ///< 1 / (x - b_j) - 1 / (x - x_j)
  double size = 0;  ///< |W_j / (x - b_j)|
};

Complex plain_reciprocal(Complex z) { return std::conj(z) * (1 / squared(z)); }

/// Node i's correction and move are counted in its own unit u_i, and each pair's terms are divided by
/// b_i - b_j. All numbers are then of order one or negligible, whatever the sizes and distances of the nodes.
class Equation {
 public:
  Equation(const Nodes& nodes, std::span<const SecularTerm> terms)
      : stride_((terms.size() + kWidth - 1) / kWidth * kWidth),
        own_(terms.size() * stride_),
        other_(terms.size() * stride_),
        corrections_(stride_),
        moves_(stride_) {
    for (int i = 0; i < count(terms); ++i) {
      const Estimate& w = terms[i].correction;
      corrections_.set(i, shifted(w.mantissa, std::min(kLargestCorrection, w.exponent - terms[i].unit)));
      for (int j = 0; j < i; ++j) {
        const Estimate gap = nodes.difference(terms[i].node, terms[j].node);
        const Complex inverse = plain_reciprocal(gap.mantissa);
        couple(i, j, shifted(inverse, terms[i].unit - gap.exponent));
        couple(j, i, shifted(-inverse, terms[j].unit - gap.exponent));
      }
    }
  }

  [[nodiscard]] Complex move(int i) const { return moves_.get(i); }

  /// One step of Aberth's iteration on f = (x - b_i)(1 + sum) + W_i. Returns the step, or zero if it is the
  /// last.
  Complex step(int i) {
    const Sums sums = vectorized([&] { return sums_for(i); });
    const Complex move = moves_.get(i);
    const Complex value = move * (1.0 + sums.value) + corrections_.get(i);
    if (modulus(value) <= kRounding * modulus(move) * (1 + sums.size)) return 0;
    const Complex step = value * reciprocal(1.0 + sums.value - move * sums.slope + value * sums.pull);
    if (!is_finite(step)) {  // It met a node or another iterate.
      shake(i, 0x1p-20 * (1 + modulus(move)));
      return 1;
    }
    moves_.set(i, move - step);
    return modulus(step) <= 4 * kRounding * modulus(move) ? 0 : step;
  }

  void shake(int i, double length) {
    moves_.set(i, moves_.get(i) + length * Complex(patternless(2 * i), patternless(2 * i + 1)));
  }

 private:
  /// Records u_i / (b_i - b_j), unless it is so small that it could only slow the arithmetic by underflow.
  void couple(int i, int j, Complex ratio) {
    if (largest_part(ratio) < 0x1p-300) return;
    own_.set(i * stride_ + j, ratio);
    other_.set(j * stride_ + i, -ratio);
  }

  [[nodiscard]] Sums sums_for(int i) const {
    std::array<std::array<double, kWidth>, 7> lanes{};
    const Complex move = moves_.get(i);
    for (std::size_t first = 0; first < stride_; first += kWidth) {
#pragma omp simd
      for (int l = 0; l < kWidth; ++l) {
        const std::size_t j = first + l;
        const Complex own = own_.get(i * stride_ + j);
        const Complex other = other_.get(i * stride_ + j);
        const Complex to_node = 1.0 + times(move, own);
        const Complex over_node = plain_reciprocal(to_node);
        const Complex over_iterate = plain_reciprocal(to_node - times(moves_.get(j), other));
        const Complex value = times(times(corrections_.get(j), other), over_node);
        const Complex slope = times(value, times(own, over_node));
        const Complex pull = times(own, over_node - over_iterate);
        lanes[0][l] += value.real();
        lanes[1][l] += value.imag();
        lanes[2][l] += slope.real();
        lanes[3][l] += slope.imag();
        lanes[4][l] += pull.real();
        lanes[5][l] += pull.imag();
        lanes[6][l] += std::abs(value.real()) + std::abs(value.imag());
      }
    }
    const auto total = [&](int k) { return std::accumulate(lanes[k].begin(), lanes[k].end(), 0.0); };
    return {{total(0), total(1)}, {total(2), total(3)}, {total(4), total(5)}, total(6)};
  }

  std::size_t stride_;
  Parts own_;    ///< u_i / (b_i - b_j) in row i
  Parts other_;  ///< u_j / (b_i - b_j) in row i
  Parts corrections_;
  Parts moves_;
};

}  // namespace

std::vector<Estimate> solve_secular(const Nodes& nodes, std::span<const SecularTerm> terms, Pace& pace) {
  Equation equation(nodes, terms);
  std::vector<int> active(terms.size());
  std::iota(active.begin(), active.end(), 0);
  for (int sweep = 1; sweep <= kMaxSweeps && !active.empty() && pace.may_go_on(); ++sweep) {
    std::erase_if(active, [&](int i) {
      const double length = modulus(equation.step(i));
      // Iterates that lie symmetrically, as on the real axis, would stay so where the roots do not.
      if (sweep == kMaxSweeps / 2) equation.shake(i, length / 2);
      return length == 0;
    });
  }
  std::vector<Estimate> moves(terms.size());
  for (int i = 0; i < count(terms); ++i) moves[i] = extend(equation.move(i), terms[i].unit);
  return moves;
}

}  // namespace multroot::exact
