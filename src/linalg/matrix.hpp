#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace multroot {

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

 private:
  [[nodiscard]] std::size_t offset(int column) const {
    return static_cast<std::size_t>(rows_) * static_cast<std::size_t>(column);
  }

  int rows_ = 0;
  int columns_ = 0;
  std::vector<T> entries_;
};

}  // namespace multroot
