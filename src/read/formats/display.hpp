// Vectors and polynomials as MATLAB, Octave, R, Julia and numpy show them.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "read/tables/grid.hpp"

namespace multroot::reading {

/// Passes MATLAB's common factor, "1.0e+03 *", and returns its exponent.
std::optional<int> read_common_factor(Cursor& cursor);

/// Passes a line such as "7-element Vector{Float64}:", and returns the count.
std::optional<int> read_stated_size(Cursor& cursor);

/// Whether a line is one of those with which a tool counts what it shows.
bool starts_display(std::string_view line);

/// MATLAB's blocks of columns or R's indexed lines, in the order written; none for other text.
std::optional<Coefficients> read_display(std::string_view text, Layout layout);

/// Refuses a file of Octave's `save` whose numbers are not one plain vector. Takes text not cleaned.
void check_octave_save(std::string_view text);

/// The expression that `text` shows with its powers on the line above, or none if it is not such.
std::optional<std::string> lower_powers(std::string_view text);

}  // namespace multroot::reading
