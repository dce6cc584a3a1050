#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace multroot {

/// A rectangle within a column-major matrix. T is const in a view that only reads.
template <class T>
struct MatrixView {
  T* data = nullptr;
  int rows = 0;
  int columns = 0;
  int stride = 0;  ///< from one column to the next: LAPACK's leading dimension

  operator MatrixView<const T>() const {  // NOLINT(google-explicit-constructor): as T* becomes const T*
    return {data, rows, columns, stride};
  }
};

template <class T>
MatrixView<T> as_column(std::span<T> x) {
  const auto rows = static_cast<int>(x.size());
  return {x.data(), rows, 1, rows};
}

/// Dense and column-major, as LAPACK wants it; starts as zeros.
template <class T>
class Matrix {
 public:
  Matrix() = default;
  Matrix(int rows, int columns) : rows_(rows), columns_(columns), entries_(offset(columns)) {}

  [[nodiscard]] int rows() const { return rows_; }
  [[nodiscard]] int columns() const { return columns_; }

  T& operator()(int row, int column) { return entries_[offset(column) + row]; }
  const T& operator()(int row, int column) const { return entries_[offset(column) + row]; }

  std::span<T> column(int j) { return {entries_.data() + offset(j), offset(1)}; }
  [[nodiscard]] std::span<const T> column(int j) const { return {entries_.data() + offset(j), offset(1)}; }

  T* data() { return entries_.data(); }
  [[nodiscard]] const T* data() const { return entries_.data(); }

  /// The rectangle of this size whose first entry is (row, column).
  MatrixView<T> view(int row, int column, int rows, int columns) {
    return {data() + (columns > 0 ? offset(column) + row : 0), rows, columns, rows_};
  }
  MatrixView<T> view() { return {data(), rows_, columns_, rows_}; }
  [[nodiscard]] MatrixView<const T> view() const { return {data(), rows_, columns_, rows_}; }

  /// The first `size` rows and columns.
  [[nodiscard]] MatrixView<const T> corner(int size) const { return {data(), size, size, rows_}; }

 private:
  [[nodiscard]] std::size_t offset(int column) const {
    return static_cast<std::size_t>(rows_) * static_cast<std::size_t>(column);
  }

  int rows_ = 0;
  int columns_ = 0;
  std::vector<T> entries_;
};

}  // namespace multroot
