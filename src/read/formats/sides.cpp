#include "read/formats/sides.hpp"

#include <utility>

#include "read/formats/preamble.hpp"

namespace multroot::reading {
namespace {

bool names_numerator(std::string_view name) { return is_one_of(name, {"num", "numerator"}); }
}  // namespace

bool names_denominator(std::string_view name) { return is_one_of(name, {"den", "denom", "denominator"}); }

bool name_two_sides(std::string_view first, std::string_view second) {
  // With a before b, they are as likely two unrelated polynomials.
  return (names_numerator(first) && names_denominator(second)) ||
         (names_denominator(first) && names_numerator(second)) || (first == "b" && second == "a") ||
         (first == "B" && second == "A");
}

std::string_view find_displayed_side(std::string_view name, std::string_view text) {
  if (!name_two_sides(name, "den") && !name_two_sides(name, "num") && !is_one_of(name, {"b"})) return {};
  for (Cursor cursor(text); !cursor.done();) {
    const std::string_view rest = cursor.rest();
    Cursor line(cursor.line());
    if (name_two_sides(name, read_assignment(line)) && !contains_any(line.rest(), "[({")) return rest;
  }
  return {};
}

Content named_ratio(std::string_view name, WrittenPolynomial first, WrittenPolynomial second,
                    Context& context) {
  if (is_one_of(name, {"b"})) add_note(context, "b was read as a numerator, and a as its denominator");
  if (names_denominator(name)) std::swap(first, second);
  return {std::move(first), std::move(second)};
}

}  // namespace multroot::reading
