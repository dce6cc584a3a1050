#include "read/expressions/ambiguity.hpp"

#include <algorithm>
#include <string>

#include "read/expressions/names.hpp"
#include "read/numbers/cell.hpp"

namespace multroot::reading {
namespace {

bool is_digits(std::string_view text) { return !text.empty() && std::ranges::all_of(text, is_digit); }

bool is_plain_decimal(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789.") == std::string_view::npos;
}

std::string_view unsigned_part(std::string_view text) {
  return text.substr(std::min(text.find_first_not_of("+- "), text.size()));
}

bool is_plain_factor(const Juxtaposition& left, Meaning right, bool spaced) {
  if (!is_plain_decimal(left.operand)) return false;
  if (spaced) return left.after_constant || right == Meaning::imaginary_unit;
  return left.after_constant && is_digits(left.operand) && right == Meaning::other;
}

}  // namespace

void check_juxtaposition(const Juxtaposition& left, std::string_view right) {
  const std::string_view both(left.operand.data(), right.data() + right.size());
  const bool spaced = both.size() > left.operand.size() + right.size();
  Cursor cursor(right);
  const Meaning meaning = scan_name(cursor).meaning;
  if (left.is_divisor && !is_plain_factor(left, meaning, spaced)) {
    fail(both, "the divisor may be " + quote(both) + " or only " + quote(left.operand) + "; add brackets");
  }
  const std::string_view number = unsigned_part(left.operand);
  if (!is_plain_decimal(number)) return;
  if (!spaced && contains(number, ".") && right.starts_with('(') &&
      is_digits(right.substr(1, right.size() - 2))) {
    fail(both,
         quote(both) + " may be a product or a number with its uncertainty; write '*', or drop the bracket");
  }
  if (meaning == Meaning::latex_fraction && is_digits(number) &&
      cursor.rest().find_first_not_of("{} 0123456789") == std::string_view::npos) {
    fail(both, quote(both) + " may be a product or a mixed number; write '*' or '+'");
  }
}

void ConstantTerms::take(std::string_view before, std::string_view term, std::string_view variable) {
  const std::string_view number = unsigned_part(term);
  if (!is_plain_decimal(number)) return;
  ++count_;
  if (before.empty() || term.size() != number.size() + 1) return;
  if (is_space(before.back())) {
    list_item_ = term;
  } else if (!variable.empty() && before.ends_with(variable) && term.starts_with('-') && is_digits(number)) {
    lost_power_ = {term.data() - variable.size(), variable.size() + term.size()};
  }
}

void ConstantTerms::check() const {
  if (count_ < 2) return;
  if (!lost_power_.empty()) {
    fail(lost_power_, quote(lost_power_) +
                          " may be a difference, or may have lost a '^' before its power;"
                          " write '^', or put spaces around the sign");
  }
  if (!list_item_.empty()) {
    fail(list_item_, quote(list_item_) +
                         " may be a term of a sum or a number in a list with a typing error;"
                         " for a sum, put a space after the sign");
  }
}

bool has_separating_space(std::string_view text) {
  bool summed = false;
  std::string_view last;
  for (Cursor cursor(text); cursor.skip_space(), !cursor.done();) {
    std::string_view piece = scan_argument(cursor, " \t\n");
    if (piece.empty()) piece = cursor.take(1);
    const bool sign = piece == "+" || piece == "-";
    summed = summed || sign;
    const bool joined = last.empty() || is_any(last.back(), "+-*/^") || sign || is_any(piece.front(), "*/^");
    const std::string_view name = Cursor(piece).name();
    if (!joined && name != "I" && !(summed && is_imaginary_unit(name))) return true;
    last = piece;
  }
  return false;
}

}  // namespace multroot::reading
