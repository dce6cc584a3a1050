#include "read/formats/named.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "read/expressions/ambiguity.hpp"
#include "read/expressions/constant.hpp"
#include "read/formats/expression.hpp"
#include "read/numbers/numeral.hpp"
#include "read/tables/header.hpp"
#include "read/text/limits.hpp"

namespace multroot::reading {
namespace {

struct Entry {
  std::string_view name;
  /// The stem and the number of a2, or no stem and the place in the alphabet of a, b, c.
  std::string_view stem;
  int index = 0;
  Coefficient value{};
};

/// Passes "a2 = 1" and the separator after it.
std::optional<Entry> scan_entry(Cursor& cursor, Context& context) {
  Cursor ahead = cursor;
  const std::string_view name =
      trim(ahead.take_while([](char c) { return is_alpha(c) || is_digit(c) || is_any(c, "_[]() "); }));
  if (name.empty() || !is_alpha(name.front()) || !(ahead.eat(":=") || ahead.eat("<-") || ahead.eat('='))) {
    return std::nullopt;
  }
  const auto indexed = index_of(name);
  if (!indexed && name.size() > 1) return std::nullopt;
  const char mark = decimal_mark(context);
  ahead.skip_space();
  const std::string_view text = scan_argument(ahead, ";\n", mark == '.');
  if (has_separating_space(text) || text.starts_with('[') || text.starts_with('{')) return std::nullopt;
  const auto cell = read_constant(text, context.arithmetic, mark);
  if (!cell) return std::nullopt;
  ahead.take_while([](char c) { return is_space(c) || is_any(c, ";,"); });
  cursor = ahead;
  if (indexed) return Entry{name, indexed->first, indexed->second, cell->value};
  return Entry{name, {}, lower(name.front()) - 'a', cell->value};
}

/// a x^2 + b x + c, with as many letters as there are.
Coefficients by_letters(const std::vector<Entry>& entries) {
  Terms terms;
  for (const Entry& entry : entries) {
    if (entry.index >= count(entries)) {
      fail(entry.name, quote(entry.name) + " is not among the first " + std::to_string(entries.size()) +
                           " letters, so it names no coefficient; start the line with # if it is a note");
    }
    terms.set(entry.name, count(entries) - 1 - entry.index, entry.value);
  }
  return terms.descending();
}

/// In algebra, a_k goes with x^k. In filter design it goes with z^-k, and there a0 is 1 and comes first.
void check_order(const std::vector<Entry>& entries, const Coefficients& list, Context& context) {
  const Entry& lowest = *std::ranges::min_element(entries, {}, &Entry::index);
  if (lowest.index > 0) {
    fail(lowest.name, quote(lowest.name) + " may be the leading coefficient or that of the power " +
                          std::to_string(lowest.index) + "; number them by their powers, down to 0");
  }
  const auto equal = [&](const Coefficient& a, const Coefficient& b) {
    return context.arithmetic.are_equal(a, b);
  };
  context.arithmetic.locate(lowest.name);
  if (&lowest != &entries.front() || context.settings.ascending ||
      std::equal(list.begin(), list.end(), list.rbegin(), equal)) {
    return;
  }
  if (equal(lowest.value, one()) && !equal(list.front(), one())) {
    fail(lowest.name,
         quote(lowest.name) +
             " may be the constant term, as in algebra, or the leading one, as in"
             " a filter: state that the constant term comes first, or give the numbers as a list");
  }
  add_note(context, quote(lowest.name) + " was taken for the constant term");
}

Coefficients by_indices(const std::vector<Entry>& entries, Context& context) {
  Terms terms;
  for (const Entry& entry : entries) terms.set(entry.name, entry.index, entry.value);
  Coefficients list = terms.descending();
  check_order(entries, list, context);
  return list;
}

}  // namespace

std::optional<Coefficients> read_named_coefficients(std::string_view text, Context& context) {
  Cursor cursor(trim(text));
  std::vector<Entry> entries;
  while (const auto entry = scan_entry(cursor, context)) {
    entries.push_back(*entry);
    check_cells(entry->name, entries.size());
  }
  if (entries.empty()) return std::nullopt;
  const Entry& first = entries.front();
  if (entries.size() == 1) {
    // On its own, "b = 5" is a constant and "x = 4" an equation.
    const bool coefficient = first.stem.empty()
                                 ? context.settings.batch && !is_usual_unknown(first.name)
                                 : !is_usual_unknown(first.stem) && !contains(trim(text), "\n");
    if (!cursor.done() || !coefficient) return std::nullopt;
    fail(first.name, quote(first.name) +
                         " names one coefficient and no polynomial; give all of them together,"
                         " on one line or outside a batch");
  }
  if (!cursor.done()) cursor.expected("another coefficient, as a name, '=' and a number");
  for (const Entry& entry : entries) {
    if (entry.stem == first.stem) continue;
    fail(entry.name,
         quote(entry.name) + " and " + quote(first.name) + " are not coefficients of one polynomial");
  }
  if (!first.stem.empty()) return by_indices(entries, context);
  if (entries.size() == 2) {
    fail(first.name,
         "two letters may name the coefficients of ax + b or the sides of a filter; write an expression");
  }
  return by_letters(entries);
}

}  // namespace multroot::reading
