// One item of a list or a table: a signed real or complex number, or text where one should be.
#pragma once

#include <cstdint>
#include <string_view>

#include "read/numbers/real.hpp"

namespace multroot::reading {

enum class Shape : std::uint8_t { none, real, imaginary, complex };

/// With no shape it is text, or empty.
struct Cell {
  std::string_view text{};
  Shape shape = Shape::none;
  Coefficient value{};
};

/// -1.5, 1+2i, 4*I, 0 - 2.0im, (1+2j), (1,2), "1.5", np.float64(1.5). If no number starts here, the
/// cell has no shape and the cursor is unmoved. The caller checks what follows.
Cell scan_cell(Cursor& cursor, Spelling spelling = {});

bool is_number(std::string_view text);
/// Fortran writes three zeros as 3*0.0.
bool is_repeat_count(std::string_view text);
bool is_imaginary_unit(std::string_view name);

/// Whether a word stands for a value that is missing or not finite.
bool is_placeholder(std::string_view word);

/// Says why `text` is not a number.
[[noreturn]] void reject_number(std::string_view text);

inline const Coefficient& value_of(const Cell& cell) {
  if (cell.shape == Shape::none) reject_number(cell.text);
  return cell.value;
}

/// For a cell that is one part of a complex number.
const Numeral& real_value_of(const Cell& cell);

/// A name without the modules before it: "array" for numpy.array.
std::string_view scan_qualified_name(Cursor& cursor);

/// Whether a name is that of a numeric type, such as float64, ComplexF64 or mpf.
bool is_type_name(std::string_view name);

}  // namespace multroot::reading
