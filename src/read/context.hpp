// What the readers of one record share, and what they return.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "poly/written.hpp"
#include "read/records.hpp"

namespace multroot::reading {

struct Context {
  ReadSettings settings{};
  /// Set by the reader of a table or a JSON object, even if the coefficients then fail.
  RecordId id{};
  /// What was ignored or assumed, for the user.
  std::string note{};
};

/// A polynomial, or a ratio of two.
struct Content {
  WrittenPolynomial numerator;
  std::optional<WrittenPolynomial> denominator{};
};

}  // namespace multroot::reading
