#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "number/scalar.hpp"

namespace multroot {

/// The stretch of a row that the shape of its matrix allows to be other than zero.
template <class T>
struct RowStretch {
  int first = 0;
  std::vector<T> entries;
};

/// A row of the convolution matrix of p with this many columns (Definition 2.1): entry j is p[row - j].
template <class T>
RowStretch<T> convolution_row(std::span<const T> p, int columns, int row) {
  const int first = std::max(0, row - count(p) + 1);
  std::vector<T> entries(std::min(row + 1, columns) - first);
  for (int j = 0; j < count(entries); ++j) entries[j] = p[row - first - j];
  return {first, std::move(entries)};
}

}  // namespace multroot
