#include "read/expressions/constant.hpp"

#include "read/expressions/ambiguity.hpp"
#include "read/expressions/parser.hpp"

namespace multroot::reading {

std::optional<Cell> read_constant(std::string_view text, Arithmetic& arithmetic, char point) {
  if (has_variable(text)) return std::nullopt;
  Cursor cursor(text);
  try {
    const Fraction value = ExpressionParser(arithmetic, point).read(cursor);
    if (!trim(cursor.rest()).empty() || !is_constant(value)) return std::nullopt;
    return Cell{text, is_absent(value.top.scale.im) ? Shape::real : Shape::complex, value.top.scale};
  } catch (const SyntaxFailure&) {
    return std::nullopt;  // the caller's "not a number" says it better
  }
}

std::optional<Cell> read_bare_constant(std::string_view text, Arithmetic& arithmetic, char point) {
  const bool marked = contains_any(text, "*^") || contains(text, "sqrt") || contains(text, "pi") ||
                      contains(text, "π") || contains(text, "√") || contains(text, "\\frac");
  // The sign of "2 + pi" is cut off from its first term where spaces separate cells.
  if (!marked || is_repeat_count(text) || text.starts_with("+ ") || text.starts_with("- "))
    return std::nullopt;
  return has_separating_space(text) ? std::nullopt : read_constant(text, arithmetic, point);
}

}  // namespace multroot::reading
