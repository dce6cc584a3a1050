#include "read/tables/columns.hpp"

#include <algorithm>
#include <string>

#include "read/tables/header.hpp"
#include "read/text/quotes.hpp"

namespace multroot::reading {
namespace {

/// Orders a list by its labels, or none if they say nothing. a0 is the constant term in algebra and
/// the leading one in filter design, so labels that count up from zero settle nothing.
std::optional<Coefficients> by_labels(std::span<const std::string_view> labels, const Coefficients& list,
                                      bool ascending) {
  if (const auto powers = powers_of(labels)) {
    Terms terms;
    for (std::size_t i = 0; i < labels.size(); ++i) terms.set(labels[i], (*powers)[i], list[i]);
    return terms.descending();
  }
  const Count counted = count_of(labels);
  if (counted == Count::up_from_zero && !ascending) {
    fail(labels[0],
         quote(labels[0]) +
             " may label the constant term or the leading one: state that the constant term comes first,"
             " or else remove the labels");
  }
  if (counted == Count::none || counted == Count::up_from_one) return std::nullopt;
  return ordered(list, counted == Count::up_from_zero);
}

/// The columns beside the labelled ones. The id is in the first that is headed so, or else in a first
/// column of text. A number in a column of unknown meaning may belong to the polynomial.
void read_other_columns(const Labels& names, ColumnRange labelled, const Grid& grid, RecordId& id) {
  std::optional<std::size_t> id_column;
  std::string_view doubtful;
  for (std::size_t j = 0; j < names.size(); ++j) {
    if ((j >= labelled.first && j < labelled.end) || heads_remarks(names[j])) continue;
    if (names[j].empty() || role_of(names[j]) == Role::id) {
      id_column = id_column.value_or(j);
    } else if (grid.at(0, j).shape != Shape::none) {
      doubtful = names[j];
    }
  }
  if (!id_column && labelled.first > 0 && doubtful.empty() && !heads_remarks(names[0])) id_column = 0;
  if (id_column && !grid.at(0, *id_column).text.empty()) {
    id = {RecordId::Kind::string, cell_text(grid.at(0, *id_column).text)};
  }
  if (doubtful.empty()) return;
  const std::string remedy =
      index_of(doubtful)
          ? "if these are a ratio's two sides, write them as [b0 b1] / [a0 a1]; else head it 'note'"
          : "head it 'id' or 'note', or remove it";
  fail(doubtful, "the column " + quote(doubtful) + " may bear on the polynomial: " + remedy);
}

/// One row under labels such as x^2,x,1 or id,a2,a1,a0,remarks.
Coefficients read_labelled_row(const Labels& names, ColumnRange range, const Grid& grid, bool ascending,
                               RecordId& id) {
  if (grid.rows() > 1)
    fail(grid.row(1).front().text, "a second row: for one polynomial a line, read it as a batch");
  read_other_columns(names, range, grid, id);
  const auto labels = std::span(names).subspan(range.first, range.end - range.first);
  // Labels that only number the columns leave a row free to be short.
  const bool numbering =
      is_digit(labels[0].front()) ? !powers_of(labels) : count_of(labels) == Count::up_from_one;
  while (numbering && range.end > range.first && unquoted(grid.at(0, range.end - 1).text).empty())
    --range.end;
  Coefficients list;
  for (std::size_t j = range.first; j < range.end; ++j) list.push_back(value_of(grid.at(0, j)));
  const auto labelled = numbering ? std::nullopt : by_labels(labels, list, ascending);
  return labelled ? *labelled : ordered(list, ascending);
}

/// A table whose header gives its columns their roles.
class Columns {
 public:
  Columns(const Labels& names, const Grid& grid) : names_(names), grid_(grid) {}

  [[nodiscard]] Coefficients read(bool ascending) const {
    const auto power = find(Role::power);
    const Coefficients list = values();
    if (power) return by_powers(*power, list);
    for (std::size_t j = 0; j < names_.size(); ++j) {
      const Role role = role_of(names_[j]);
      if (role != Role::unknown && role != Role::id) continue;
      if (auto labelled = by_other_column(j, list, ascending)) return *labelled;
    }
    return ordered(list, ascending);
  }

 private:
  [[nodiscard]] std::optional<std::size_t> find(Role role) const {
    std::optional<std::size_t> found;
    for (std::size_t j = 0; j < names_.size(); ++j) {
      if (role_of(names_[j]) != role) continue;
      if (found) fail(names_[j], quote(names_[j]) + " is the second column of its kind");
      found = j;
    }
    return found;
  }

  /// The coefficients, or their real parts. Beside one column of powers or row numbers, any name will do.
  [[nodiscard]] std::size_t main_column() const {
    const auto real = find(Role::real);
    const auto whole = find(Role::coefficient);
    if (real && whole)
      fail(names_[*whole], "both this column and " + quote(names_[*real]) + " hold coefficients");
    if (real || whole) return real ? *real : *whole;
    for (std::size_t j = 0; names_.size() == 2 && j < 2; ++j) {
      const bool beside = names_[1 - j].empty() || role_of(names_[1 - j]) == Role::power;
      if (beside && role_of(names_[j]) == Role::unknown) return j;
    }
    fail(names_[0],
         "no column is headed 'coefficient' or 'real', nor are the labels such as x^2,x,1 or id,a2,a1,a0;"
         " rename them, or remove the header");
  }

  [[nodiscard]] Coefficients values() const {
    const std::size_t main = main_column();
    const auto imaginary = find(Role::imaginary);
    for (std::size_t j = 0; !imaginary && role_of(names_[main]) == Role::real && j < names_.size(); ++j) {
      if (j > main && role_of(names_[j]) == Role::unknown && grid_.at(0, j).shape != Shape::none)
        reject_column(j);
    }
    Coefficients list;
    for (std::size_t i = 0; i < grid_.rows(); ++i) {
      const Cell cell = grid_.at(i, main);
      list.push_back(imaginary ? Coefficient{real_value_of(cell), real_value_of(grid_.at(i, *imaginary))}
                               : value_of(cell));
    }
    return list;
  }

  [[nodiscard]] Coefficients by_powers(std::size_t column, const Coefficients& list) const {
    Terms terms;
    for (std::size_t i = 0; i < grid_.rows(); ++i) {
      const Cell cell = grid_.at(i, column);
      const auto power = whole_number(real_value_of(cell));
      if (!power) fail(cell.text, "the power " + quote(cell.text) + " is not a whole number from 0 up");
      terms.set(cell.text, *power, list[i]);
    }
    return terms.descending();
  }

  /// A column without a role is passed over, unless it labels the coefficients or may hold powers.
  [[nodiscard]] std::optional<Coefficients> by_other_column(std::size_t column, const Coefficients& list,
                                                            bool ascending) const {
    if (column == main_column()) return std::nullopt;
    Labels labels;
    bool whole_numbers = true;
    for (std::size_t i = 0; i < grid_.rows(); ++i) {
      const Cell cell = grid_.at(i, column);
      labels.push_back(cell.text);
      whole_numbers = whole_numbers && cell.shape == Shape::real && whole_number(cell.value.re);
    }
    const Count counted = count_of(labels);
    if (names_[column].empty() && counted == Count::up_from_zero) return std::nullopt;  // pandas' index
    const bool index_due =
        names_[column].empty() && names_.back() == "0";  // or the header is a row with a gap
    const bool suspect = whole_numbers || index_due || (resemble_terms(labels) && !powers_of(labels));
    if (suspect && counted == Count::none && grid_.rows() > 1) reject_column(column);
    return by_labels(labels, list, ascending);
  }

  [[noreturn]] void reject_column(std::size_t column) const {
    if (names_[column].empty()) fail(names_[column], "this cell is empty, and no row numbers stand under it");
    fail(names_[column], "the column " + quote(names_[column]) +
                             " may bear on the polynomial: head it 'power' or 'imag', or remove it");
  }

  static std::optional<int> whole_number(const Numeral& numeral) {
    const DoubleDouble value = in_units(numeral.value);
    if (!(value.hi >= 0) || value.lo != 0 || value.hi != std::floor(value.hi)) return std::nullopt;
    return static_cast<int>(std::min<double>(value.hi, kMaxDegree + 1));
  }

  const Labels& names_;
  const Grid& grid_;
};

}  // namespace

std::optional<Coefficients> read_named_rows(const Grid& grid, bool ascending) {
  Labels names;
  for (std::size_t i = 0; i < grid.rows(); ++i) {
    names.push_back(unquoted(grid.at(i, 0).text));
    if (grid.at(i, 0).shape != Shape::none || role_of(names.back()) == Role::unknown) return std::nullopt;
  }
  Grid turned;
  for (std::size_t j = 1, width = grid.width(); j < width; ++j) {
    for (std::size_t i = 0; i < grid.rows(); ++i) {
      value_of(grid.at(i, j));  // or a column of empty cells would be dropped
      turned.add(grid.at(i, j));
    }
    turned.end_row();
  }
  if (turned.rows() == 0) return std::nullopt;
  return Columns(names, turned).read(ascending);
}

Coefficients read_columns(std::string_view header, const Grid& grid, bool ascending, RecordId& id) {
  const Labels names = split_header(header);
  for (std::size_t i = 0; i < grid.rows(); ++i) {
    if (grid.row(i).size() <= names.size()) continue;
    fail(grid.at(i, names.size()).text, "this row has more cells than the header " + quote(trim(header)));
  }
  if (const auto labelled = find_labelled_columns(header)) {
    return read_labelled_row(names, *labelled, grid, ascending, id);
  }
  return Columns(names, grid).read(ascending);
}

}  // namespace multroot::reading
