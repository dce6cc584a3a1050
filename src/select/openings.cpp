#include "select/openings.hpp"

#include <algorithm>
#include <numbers>
#include <utility>

#include "linalg/qr.hpp"

namespace multroot {
namespace {

/// A cluster that hides its moments up to this order hides the higher ones too.
constexpr int kHighestOrder = 5;
/// Among so many directions the lowest orders say enough, and further ones would slow the factorisation.
constexpr int kEnoughDirections = 12;

/// Columns c and c + 1 of R are the real ones of two conjugate directions. This rotates their block into the
/// triangle that the complex columns would give, up to the phase of the second residual.
void read_pair(const Matrix<double>& r, int c, int last, Direction& first, Direction& second) {
  const Complex top = Complex(r(c, c), -r(c, c + 1)) / std::numbers::sqrt2;
  const Complex bottom = Complex(0, -r(c + 1, c + 1)) / std::numbers::sqrt2;
  first.length = modulus(Complex(modulus(top), bottom.imag()));
  second.length = std::abs(r(c, c)) / first.length * std::abs(r(c + 1, c + 1));
  const Complex cosine = top / first.length;
  const Complex sine = bottom / first.length;
  first.residual = std::conj(cosine) * r(c, last) + std::conj(sine) * r(c + 1, last);
  second.residual = sine * r(c, last) - cosine * r(c + 1, last);
}

template <class T>
Opening read_opening(const Matrix<T>& r, int first, std::vector<Direction> directions,
                     std::span<const int> mirror) {
  const int last = first + count(directions);
  for (int c = first; c < last; ++c) {
    Direction& direction = directions[c - first];
    if constexpr (!kIsComplex<T>) {
      if (mirror[direction.root] != direction.root) {
        read_pair(r, c, last, direction, directions[c + 1 - first]);
        ++c;
        continue;
      }
    }
    direction.length = modulus(r(c, c));
    direction.residual = std::real(r(c, c)) < 0 ? -r(c, last) : r(c, last);
  }
  return {std::move(directions), squared(r(last, last))};
}

}  // namespace

std::vector<Direction> list_directions(std::span<const int> multiplicities, std::span<const int> mirror) {
  std::vector<Direction> directions;
  for (int order = 2; order <= kHighestOrder && count(directions) < kEnoughDirections; ++order) {
    for (int i = 0; i < count(multiplicities); ++i) {
      if (multiplicities[i] < order || mirror[i] < i) continue;
      directions.push_back({i, order});
      if (mirror[i] != i) directions.push_back({mirror[i], order});
    }
  }
  return directions;
}

template <class T>
std::vector<Opening> read_openings(const Matrix<T>& r, int first, const std::vector<Direction>& directions,
                                   std::span<const int> mirror) {
  const int all = count(directions);
  std::vector<Opening> openings;
  openings.reserve(first);
  openings.push_back(read_opening(r, first, directions, mirror));
  for (int i = 0; i < count(mirror); ++i) {
    const auto is_own = [&](const Direction& direction) {
      return direction.root == i || direction.root == mirror[i];
    };
    const auto size = static_cast<int>(std::ranges::count_if(directions, is_own));
    if (mirror[i] < i || size == 0 || size == all) continue;
    // Factorising this root's columns and the residual again leaves the other roots closed.
    std::vector<Direction> own;
    own.reserve(size);
    Matrix<T> part(all + 1, size + 1);
    for (int d = 0; d < all; ++d) {
      if (!is_own(directions[d])) continue;
      std::copy_n(&r(first, first + d), d + 1, &part(0, count(own)));
      own.push_back(directions[d]);
    }
    std::copy_n(&r(first, first + all), all + 1, &part(0, size));
    openings.push_back(read_opening(Qr<T>(std::move(part)).factors(), 0, std::move(own), mirror));
  }
  return openings;
}

template std::vector<Opening> read_openings(const Matrix<double>&, int, const std::vector<Direction>&,
                                            std::span<const int>);
template std::vector<Opening> read_openings(const Matrix<Complex>&, int, const std::vector<Direction>&,
                                            std::span<const int>);

}  // namespace multroot
