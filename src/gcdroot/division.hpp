// Least-squares division, equation (27) of section 4.2.3. Long division can lose every digit where this loses
// none.
#pragma once

#include <span>
#include <vector>

#include "gcdroot/band_least_squares.hpp"
#include "gcdroot/convolution_row.hpp"

namespace multroot {

/// The u that minimises |W (conv(u, v) - f)|, for a v of at most f's degree.
///
/// Departure: the paper divides without W, which gives up the small coefficients of u.
template <class T>
std::vector<T> divide_least_squares(std::span<const T> f, std::span<const T> v,
                                    std::span<const double> weights) {
  const int columns = count(f) - count(v) + 1;
  BandLeastSquares<T> system(
      {.rows = count(f), .band_columns = columns, .bandwidth = std::min(count(v), columns)});
  for (int i = 0; i < count(f); ++i) {
    const RowStretch<T> row = convolution_row(v, columns, i);
    system.add_row(row.first, row.entries, {}, f[i], weights[i]);
  }
  return system.solve();
}

}  // namespace multroot
