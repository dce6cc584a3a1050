#include "gcdroot/band_least_squares.hpp"

#include <algorithm>

#include "linalg/lapack.hpp"
#include "linalg/qr.hpp"
#include "number/scalar.hpp"

namespace multroot {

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
  lapack::lartg_rot<T>(triangle_.column(column), row_);
  std::shift_left(row_.begin(), row_.begin() + shape_.bandwidth, 1);
  row_[shape_.bandwidth - 1] = 0;
}

template <class T>
std::vector<T> BandLeastSquares<T>::solve() const {
  const std::vector<T> dense = Qr<T>(rest_).solve(rest_right_).x;
  std::vector<T> x(shape_.band_columns);
  for (int j = 0; j < count(x); ++j) {
    const std::span<const T> row = triangle_.column(j);
    x[j] = row.back();
    for (int i = 0; i < count(dense); ++i) x[j] -= times(row[shape_.bandwidth + i], dense[i]);
  }
  // Stored by rows, the upper band is LAPACK's lower band of the transpose.
  const MatrixView<const T> band{triangle_.data(), shape_.bandwidth, count(x), triangle_.rows()};
  if (!lapack::tbtrs<T>(lapack::Op::transpose, band, x)) std::ranges::fill(x, kInfinity);
  x.insert(x.end(), dense.begin(), dense.end());
  return x;
}

template class BandLeastSquares<double>;
template class BandLeastSquares<Complex>;

}  // namespace multroot
