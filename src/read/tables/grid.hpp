// Cells in rows, and the ways from there to one list of coefficients.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "read/numbers/cell.hpp"
#include "read/records.hpp"

namespace multroot::reading {

using Coefficients = std::vector<Coefficient>;

class Grid {
 public:
  /// Adds a cell to the open row. Fails past the limit on cells.
  void add(const Cell& cell);
  /// Closes the open row, without the empty cells at its end; a row of nothing else is dropped.
  void end_row();
  /// Takes back the cells of the open row from the `size`-th of the grid on.
  void truncate(std::size_t size) { cells_.resize(size); }

  [[nodiscard]] std::span<const Cell> cells() const { return cells_; }
  [[nodiscard]] std::span<Cell> cells() { return cells_; }
  [[nodiscard]] std::size_t rows() const { return ends_.size(); }
  [[nodiscard]] std::span<const Cell> row(std::size_t index) const;
  /// The length of the longest row.
  [[nodiscard]] std::size_t width() const;
  /// An empty cell, placed at the row's end, if the row is too short.
  [[nodiscard]] Cell at(std::size_t index, std::size_t column) const;
  /// The same grid from this column on.
  [[nodiscard]] Grid from_column(std::size_t column) const;

 private:
  std::vector<Cell> cells_;
  std::vector<std::size_t> ends_;
};

/// The text from the first of some cells to the last.
std::string_view text_of(std::span<const Cell> cells);

/// The cells as one list in the order written, or as pairs of parts if `layout` says so.
Coefficients to_list(std::span<const Cell> cells, Layout layout);

/// The numbers in some cells: numpy's padding may split one in two.
std::size_t count_items(std::span<const Cell> cells);

/// `to_list` for a row or a column. Anything else is refused, unless `layout` settles it; `batch` is
/// the advice for one who meant a polynomial a row.
Coefficients flatten(const Grid& grid, Layout layout,
                     std::string_view batch = "read it as a batch of one polynomial a line");

/// Puts a list that runs from the constant term up, if `ascending`, in the library's order.
Coefficients ordered(Coefficients list, bool ascending);

/// Coefficients that each come with their power.
class Terms {
 public:
  /// Fails at `where` if the power is past the limit or already has a coefficient.
  void set(std::string_view where, int power, const Coefficient& value);
  [[nodiscard]] Coefficients descending() const { return ordered(ascending_, true); }

 private:
  Coefficients ascending_;
  std::vector<bool> given_;
};

}  // namespace multroot::reading
