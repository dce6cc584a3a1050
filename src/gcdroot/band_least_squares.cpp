#include "gcdroot/band_least_squares.hpp"

#include <algorithm>

#include "linalg/qr.hpp"
#include "number/scalar.hpp"

namespace multroot {
namespace {

/// The Givens rotation of two rows that makes lower[0] zero.
template <class T>
void rotate(std::span<T> upper, std::span<T> lower) {
  if (lower[0] == T{}) return;
  const double length = modulus(Complex(modulus(upper[0]), modulus(lower[0])));
  const T c = upper[0] / length;
  const T s = lower[0] / length;
  for (int i = 0; i < count(upper); ++i) {
    const T above = upper[i];
    upper[i] = times(conjugate(c), above) + times(conjugate(s), lower[i]);
    lower[i] = times(c, lower[i]) - times(s, above);
  }
}

}  // namespace

template <class T>
BandLeastSquares<T>::BandLeastSquares(Shape shape)
    : shape_(shape),
      row_(shape.bandwidth + shape.dense_columns + 1),
      triangle_(count(row_), shape.band_columns),
      rest_(shape.rows, shape.dense_columns) {}

template <class T>
void BandLeastSquares<T>::add_row(int first, std::span<const T> band, std::span<const T> dense, T right,
                                  double weight) {
  std::ranges::fill(row_, T{});
  std::ranges::copy(band, row_.begin());
  std::ranges::copy(dense, row_.begin() + shape_.bandwidth);
  row_.back() = right;
  for (T& entry : row_) entry *= weight;

  const int end = std::min(first + shape_.bandwidth, shape_.band_columns);
  for (int column = first; column < end; ++column) eliminate(column);

  for (int j = 0; j < shape_.dense_columns; ++j) rest_(count(rest_right_), j) = row_[shape_.bandwidth + j];
  rest_right_.push_back(row_.back());
}

template <class T>
void BandLeastSquares<T>::eliminate(int column) {
  rotate<T>(triangle_.column(column), row_);
  std::shift_left(row_.begin(), row_.begin() + shape_.bandwidth, 1);
  row_[shape_.bandwidth - 1] = 0;
}

template <class T>
std::vector<T> BandLeastSquares<T>::solve() const {
  const std::vector<T> dense = Qr<T>(rest_).solve(rest_right_).x;
  std::vector<T> x(shape_.band_columns);
  for (int j = shape_.band_columns - 1; j >= 0; --j) {
    const std::span<const T> row = triangle_.column(j);
    T sum = row.back();
    for (int i = 0; i < count(dense); ++i) sum -= times(row[shape_.bandwidth + i], dense[i]);
    for (int i = 1; i < std::min(shape_.bandwidth, count(x) - j); ++i) sum -= times(row[i], x[j + i]);
    x[j] = times(sum, reciprocal(row[0]));
  }
  x.insert(x.end(), dense.begin(), dense.end());
  return x;
}

template class BandLeastSquares<double>;
template class BandLeastSquares<Complex>;

}  // namespace multroot
