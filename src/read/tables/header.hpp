// The line that names a table's columns, and the labels that may fix the order of coefficients.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

namespace multroot::reading {

using Labels = std::vector<std::string_view>;

enum class Role : std::uint8_t { unknown, coefficient, real, imaginary, power, id };

/// The stem and the number of a0, a_0, a[0], a(0) or 0.
std::optional<std::pair<std::string_view, int>> index_of(std::string_view label);

/// What a column holds, by its name in any letter case: "Re", "coef_real", "Power of x".
Role role_of(std::string_view name);

/// Whether a name such as "Remarks" or "date" heads a column that never bears on the polynomial.
bool heads_remarks(std::string_view name);

/// The names in a header, without their quotes.
Labels split_header(std::string_view line);

/// The powers that labels such as x^2, x, 1 stand for, if all are of that kind.
std::optional<std::vector<int>> powers_of(std::span<const std::string_view> labels);

enum class Count : std::uint8_t { none, up_from_zero, up_from_one, down };

/// How labels such as a0, a1, a2 or a, b, c, or plain numbers, count.
Count count_of(std::span<const std::string_view> labels);

/// Whether labels such as a5, a1 or x^2, other may stand for terms, even if they fix no order.
bool resemble_terms(std::span<const std::string_view> labels);

/// The number of cells in a line, if each is one name, of whatever meaning; or else 0.
std::size_t count_names(std::string_view line);

struct ColumnRange {
  std::size_t first = 0;
  std::size_t end = 0;
};

/// If a line labels each coefficient of the rows below, the columns that it labels so. Those beside them
/// may hold ids and remarks.
std::optional<ColumnRange> find_labelled_columns(std::string_view line);

inline bool labels_coefficients(std::string_view line) { return find_labelled_columns(line).has_value(); }

/// A row such as "V,V", "-,-" or ",1/s,1/s^2", under a header of several columns.
bool is_units_row(std::string_view line);

/// Whether a line labels coefficients, or gives some column a role.
bool is_header(std::string_view line);

/// Whether a header says more than "coefficients", which may stand over any layout.
bool names_columns(std::string_view header);

}  // namespace multroot::reading
