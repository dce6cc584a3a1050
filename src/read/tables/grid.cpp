#include "read/tables/grid.hpp"

#include <algorithm>
#include <set>
#include <string>

#include "read/text/limits.hpp"

namespace multroot::reading {
namespace {

std::string_view between(const Cell& a, const Cell& b) {
  return {a.text.data() + a.text.size(), b.text.data()};
}

bool is_parted_by_spaces(const Cell& a, const Cell& b) {
  return between(a, b).find_first_not_of(' ') == std::string_view::npos;
}

/// Whether two cells are a real number and, after nothing but spaces, a signed imaginary one.
bool may_be_one_number(const Cell& a, const Cell& b) {
  if (a.shape != Shape::real || b.shape != Shape::imaginary || !is_sign(b.text.front())) return false;
  return is_parted_by_spaces(a, b);
}

/// numpy pads each part of a complex array to the longest: [ 1.  +0.j -2.25-1.j]. Every item then has
/// both parts, and either one has no gap, or the points line up after fractions of different lengths.
bool is_padded_by_numpy(std::span<const Cell> cells) {
  bool gapless = false;
  std::set<std::size_t> fractions;
  std::set<std::size_t> spans;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (cells[i].shape == Shape::complex) {
      gapless = true;
    } else if (++i == cells.size() || !may_be_one_number(cells[i - 1], cells[i])) {
      return false;
    } else {
      const std::string_view item = text_of(cells.subspan(i - 1, 2));
      fractions.insert(cells[i - 1].text.size() - item.find('.'));
      spans.insert(item.rfind('.') - item.find('.'));
    }
    if (!cells[i].text.ends_with('j') || !contains(cells[i].text, ".")) return false;
  }
  return gapless || (spans.size() == 1 && fractions.size() > 1);
}

/// Whether a comma stands just before or just after the two cells that end at `second`.
bool is_among_commas(std::span<const Cell> cells, std::size_t second) {
  const auto comma_before = [&](std::size_t i) {
    return i > 0 && i < cells.size() && contains(between(cells[i - 1], cells[i]), ",");
  };
  return comma_before(second - 1) || comma_before(second + 1);
}

[[noreturn]] void reject_gap(std::span<const Cell> pair) {
  const std::string_view both = text_of(pair);
  fail(both, quote(both) + " may be one number or two; close the gap, or put a comma or a '*' in it");
}

/// "1 -2i" is two numbers where spaces do all the separating; after a plus or among commas it may be one.
void check_split_complex(std::span<const Cell> cells, std::size_t second) {
  if (cells[second].text.front() == '+' || is_among_commas(cells, second))
    reject_gap(cells.subspan(second - 1, 2));
}

/// Whether two items could be one number with a space in it: 1.5 10^-7, 3 i, 2 pi, 1 234, 1. 5 or 1 .5.
bool may_join(std::string_view first, std::string_view second) {
  if (second.starts_with("10^") || second.starts_with("10*") || is_imaginary_unit(second) ||
      !is_number(second)) {
    return true;
  }
  Cursor left(first);
  left.eat_any("+-");
  const std::size_t whole = left.digits().size();
  const std::size_t group = Cursor(second).digits().size();
  if (left.done()) return second.starts_with('.') || (whole <= 3 && group == 3);
  if (!left.eat('.') || group == 0 || contains(second, ".")) return false;
  return left.digits().size() % 3 == 0 && left.done();
}

/// A space alone stands before the cell at `second`. In a list with commas, it may lie within a number.
void check_space(std::span<const Cell> cells, std::size_t second) {
  const auto pair = cells.subspan(second - 1, 2);
  const std::string_view group = pair[1].text;
  if (group.size() == 3 && group[0] == '0' && Cursor(group).digits() == group &&
      between(pair[0], pair[1]) == " ") {
    fail(pair[0].text, quote(text_of(pair)) + " may be one number; write it without thousands separators");
  }
  if (is_among_commas(cells, second) && may_join(pair[0].text, group)) reject_gap(pair);
}

Coefficients to_pairs(std::span<const Cell> cells) {
  Coefficients list;
  for (std::size_t i = 0; i + 1 < cells.size(); i += 2) {
    list.push_back({real_value_of(cells[i]), real_value_of(cells[i + 1])});
  }
  if (cells.size() % 2 == 1) fail(cells.back().text, "this real part has no imaginary part");
  return list;
}

[[noreturn]] void reject_matrix(const Grid& grid, std::string_view batch) {
  for (const Cell& cell : grid.cells()) value_of(cell);  // a typing error is the likelier cause
  std::size_t odd = 1;
  while (odd < grid.rows() && grid.row(odd).size() == grid.row(0).size()) ++odd;
  const std::string shape = odd < grid.rows() ? "rows of different lengths"
                                              : std::to_string(grid.rows()) + " rows of " +
                                                    std::to_string(grid.width()) + " numbers";
  std::string cause = shape + " are ambiguous: " + std::string(batch) + ", or read it as one wrapped list";
  if (grid.width() == 2) {
    cause += ", or read it as real and imaginary parts, or read the comma as a decimal mark if 0,5 is a half";
  }
  fail(grid.row(odd % grid.rows()).front().text, cause);
}

}  // namespace

std::string_view text_of(std::span<const Cell> cells) {
  return {cells.front().text.data(), cells.back().text.data() + cells.back().text.size()};
}

void Grid::add(const Cell& cell) {
  constexpr std::size_t kUsualCells = 64;
  check_cells(cell.text, cells_.size() + 1);
  if (cells_.empty()) cells_.reserve(kUsualCells);
  cells_.push_back(cell);
}

void Grid::end_row() {
  const std::size_t start = ends_.empty() ? 0 : ends_.back();
  while (cells_.size() > start && (cells_.back().text.empty() || cells_.back().text == "\"\""))
    cells_.pop_back();
  if (cells_.size() > start) ends_.push_back(cells_.size());
}

std::span<const Cell> Grid::row(std::size_t index) const {
  const std::size_t start = index == 0 ? 0 : ends_[index - 1];
  return std::span(cells_).subspan(start, ends_[index] - start);
}

std::size_t Grid::width() const {
  std::size_t longest = 0;
  for (std::size_t i = 0; i < rows(); ++i) longest = std::max(longest, row(i).size());
  return longest;
}

Cell Grid::at(std::size_t index, std::size_t column) const {
  const auto cells = row(index);
  return column < cells.size() ? cells[column] : Cell{cells.back().text.substr(cells.back().text.size())};
}

Grid Grid::from_column(std::size_t column) const {
  Grid grid;
  for (std::size_t i = 0; i < rows(); ++i) {
    if (row(i).size() <= column) reject_number(at(i, column).text);
    for (const Cell& cell : row(i).subspan(column)) grid.add(cell);
    grid.end_row();
  }
  return grid;
}

Coefficients to_list(std::span<const Cell> cells, Layout layout) {
  if (layout == Layout::re_im) return to_pairs(cells);
  const bool padded = is_padded_by_numpy(cells);
  Coefficients list;
  list.reserve(cells.size());
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const bool split = i > 0 && may_be_one_number(cells[i - 1], cells[i]);
    if (split && padded) {
      list.back().im = cells[i].value.im;
      continue;
    }
    if (split) check_split_complex(cells, i);
    list.push_back(value_of(cells[i]));
    if (i > 0 && is_parted_by_spaces(cells[i - 1], cells[i])) check_space(cells, i);
  }
  return list;
}

std::size_t count_items(std::span<const Cell> cells) {
  if (!is_padded_by_numpy(cells)) return cells.size();
  return cells.size() - static_cast<std::size_t>(std::ranges::count(cells, Shape::imaginary, &Cell::shape));
}

Coefficients flatten(const Grid& grid, Layout layout, std::string_view batch) {
  const bool settled = layout == Layout::wrapped || layout == Layout::re_im;
  if (!settled && grid.rows() > 1 && count_items(grid.cells()) > grid.rows()) reject_matrix(grid, batch);
  for (std::size_t i = 0; layout == Layout::re_im && grid.width() == 2 && i < grid.rows(); ++i) {
    value_of(grid.at(i, 1));  // two short rows must not make a pair
  }
  return to_list(grid.cells(), layout);
}

Coefficients ordered(Coefficients list, bool ascending) {
  if (ascending) std::reverse(list.begin(), list.end());
  return list;
}

void Terms::set(std::string_view where, int power, const Coefficient& value) {
  check_power(where, power);
  const auto index = static_cast<std::size_t>(power);
  if (index >= given_.size()) {
    ascending_.resize(index + 1);
    given_.resize(index + 1);
  }
  if (given_[index]) fail(where, "power " + std::to_string(power) + " is given twice");
  given_[index] = true;
  ascending_[index] = value;
}

}  // namespace multroot::reading
