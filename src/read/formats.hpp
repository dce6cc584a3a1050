// The readers, one a format. Each takes cleaned text, returns coefficients from the highest power
// down unless it says otherwise, and throws Failure.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "read/grid.hpp"
#include "read/records.hpp"

namespace multroot::reading {

/// Tells the format of cleaned text and reads it. A table may give an `id`.
WrittenPolynomial read_text(std::string_view text, const ReadSettings& settings, RecordId& id);

/// A JSON object, from text that is not cleaned. `id` is set even if the coefficients are bad.
Coefficients read_json_object(std::string_view text, const ReadSettings& settings, RecordId& id);
/// Whether text starts as a JSON object does, and not as Mathematica's list.
bool starts_json_object(std::string_view text);
/// Passes a string in double quotes and returns its value.
std::string read_json_string(Cursor& cursor);

/// MPSolve's format, or none if the text is not in it.
std::optional<WrittenPolynomial> read_pol(std::string_view text);

/// What a list within a list may be.
enum class Nested : std::uint8_t {
  rows,           ///< a row of a matrix
  pairs_or_rows,  ///< [re, im] if it has that form and is not alone
  pairs,          ///< [re, im] even if it is alone
};

/// Passes a list in brackets, and returns it in the order written.
Coefficients read_brackets(Cursor& cursor, Layout layout, Nested nested);

/// A list in brackets or a call such as array(...), as source code has it; none for other text.
std::optional<Coefficients> read_source(std::string_view text, const ReadSettings& settings);

/// Passes a sum of terms and an "= 0" after it. `name` is what the sum was assigned to, if anything.
Coefficients read_expression(Cursor& cursor, Layout layout, std::string_view name = {});
/// Passes a number that takes the grammar of expressions, such as (3*I)/2. None if there is no such.
std::optional<Coefficient> read_constant(Cursor& cursor);
/// The expression that `text` shows with its powers on the line above, or none if it is not such.
std::optional<std::string> lower_powers(std::string_view text);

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

/// Bare numbers in rows and columns, under a header if that is not empty.
Coefficients read_table(std::string_view header, std::string_view body, const ReadSettings& settings,
                        RecordId& id);
/// A table on its side, each row led by a name such as "power"; none for other tables.
std::optional<Coefficients> read_named_rows(const Grid& grid, bool ascending);
/// The rows under a header that names or labels their columns.
Coefficients read_columns(std::string_view header, const Grid& grid, bool ascending, RecordId& id);

}  // namespace multroot::reading
