#include "linalg/lanczos.hpp"

#include <array>
#include <utility>
#include <vector>

#include "linalg/lapack.hpp"
#include "linalg/norm.hpp"

namespace multroot {
namespace {

constexpr int kMaxSteps = 60;
/// On a small operator an estimate costs more than a step, so one is made only this often.
constexpr int kStepsPerEstimate = 3;
/// The iteration ends when the estimate rises by less than this fraction.
constexpr double kLeastRise = 3e-5;
/// A new direction this much shorter than the operator's norm is rounding: the Krylov space is complete.
constexpr double kBreakdown = 1e-10;
constexpr double kBisectionTolerance = kLeastRise / 10;

/// The operator as Lanczos's basis shows it.
class Tridiagonal {
 public:
  /// `coupling` joins this row to the next, if one follows.
  void add_row(double diagonal, double coupling) {
    diagonal_[size_] = diagonal;
    coupling_[size_++] = coupling;
    scale_ = std::max(scale_, diagonal);
  }

  /// The largest diagonal entry, which is within a factor of three of the norm.
  [[nodiscard]] double scale() const { return scale_; }

  [[nodiscard]] double largest_eigenvalue() const {
    if (size_ <= 1 || scale_ == 0) return scale_;
    Tridiagonal unit;
    for (int i = 0; i < size_; ++i) unit.add_row(diagonal_[i] / scale_, coupling_[i] / scale_);
    return scale_ *
           lapack::stebz_largest(std::span(unit.diagonal_).first(size_), unit.coupling_, kBisectionTolerance);
  }

 private:
  std::array<double, kMaxSteps> diagonal_{};
  std::array<double, kMaxSteps> coupling_{};
  int size_ = 0;
  double scale_ = 0;
};

}  // namespace

template <class T>
double largest_eigenvalue(int size, const std::function<void(std::span<T>)>& apply) {
  std::vector<T> storage(3 * static_cast<std::size_t>(size));
  std::span<T> previous = std::span(storage).first(size);
  std::span<T> current = std::span(storage).subspan(size, size);
  const std::span<T> next = std::span(storage).last(size);
  for (int i = 0; i < size; ++i) next[i] = narrow_to<T>({patternless(2 * i), patternless(2 * i + 1)});

  Tridiagonal projected;
  double estimate = 0;
  double norm = norm2<T>(next);
  const int steps = std::min(size, kMaxSteps);
  for (int step = 1; step <= steps && norm > kBreakdown * projected.scale(); ++step) {
    std::swap(previous, current);
    for (int i = 0; i < size; ++i) current[i] = next[i] *= 1 / norm;
    apply(next);
    double along = 0;
    for (int i = 0; i < size; ++i) along += std::real(times(conjugate(current[i]), next[i]));
    for (int i = 0; i < size; ++i) next[i] -= along * current[i] + norm * previous[i];
    norm = norm2<T>(next);
    if (!std::isfinite(norm)) return kInfinity;
    projected.add_row(along, norm);

    // With few steps left, finishing is cheaper than estimating.
    if (step % kStepsPerEstimate != 0 || steps - step <= 2 * kStepsPerEstimate) continue;
    const double before = std::exchange(estimate, projected.largest_eigenvalue());
    if (!(estimate - before > kLeastRise * estimate)) return estimate;
  }
  return projected.largest_eigenvalue();
}

template double largest_eigenvalue(int, const std::function<void(std::span<double>)>&);
template double largest_eigenvalue(int, const std::function<void(std::span<Complex>)>&);

}  // namespace multroot
