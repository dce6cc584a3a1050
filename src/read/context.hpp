// What the readers of one record share, and what they return.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "poly/written.hpp"
#include "read/numbers/arithmetic.hpp"
#include "read/records.hpp"

namespace multroot::reading {

struct Context {
  ReadSettings settings{};
  /// Set by the reader of a table or a JSON object, even if the coefficients then fail.
  RecordId id{};
  /// What was ignored or assumed, for the user.
  std::string note{};
  Arithmetic arithmetic{};
  /// A pasted command, such as CoefficientList, that lists the constant term first.
  std::string_view ascending_command{};
};

void add_note(Context& context, const std::string& sentence);

/// Whether a list that does not fix its own order starts at the constant term. Fails if a pasted command
/// suggests so and the settings do not.
bool list_ascends(const Context& context);

inline char decimal_mark(const Context& context) {
  return context.settings.layout == Layout::decimal_comma ? ',' : '.';
}

/// A polynomial, or a ratio of two.
struct Content {
  WrittenPolynomial numerator;
  std::optional<WrittenPolynomial> denominator{};
};

}  // namespace multroot::reading
