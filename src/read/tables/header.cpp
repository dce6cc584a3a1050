#include "read/tables/header.hpp"

#include <algorithm>

#include "read/numbers/cell.hpp"
#include "read/tables/rows.hpp"
#include "read/text/limits.hpp"
#include "read/text/quotes.hpp"

namespace multroot::reading {
namespace {

/// Room to label every coefficient of the highest degree; a longer line is not searched for labels.
constexpr std::size_t kLongestHeader = 20 * std::size_t{kMaxDegree};

/// The power in x^2, x**2, x², x, 1 or "const". `variable` is set by the first label that has one.
std::optional<int> power_of(std::string_view label, std::string_view& variable) {
  if (label == "1" || is_one_of(label, {"const", "constant", "intercept"})) return 0;
  Cursor cursor(label);
  const std::string_view name = cursor.name();
  if (variable.empty()) variable = name;
  if (name.empty() || name != variable) return std::nullopt;
  if (cursor.done()) return 1;
  const std::string digits(cursor.eat('^') || cursor.eat("**") ? std::string(cursor.digits())
                                                               : cursor.superscripts());
  if (digits.empty() || !cursor.done()) return std::nullopt;
  return small_integer(digits);
}

Role role_of_word(std::string_view word) {
  if (is_one_of(word, {"re", "real", "realteil"})) return Role::real;
  if (is_one_of(word, {"im", "imag", "imaginary", "imaginärteil"})) return Role::imaginary;
  if (is_one_of(word, {"power", "powers", "pow", "exponent", "exp", "degree", "deg", "potenz"}))
    return Role::power;
  if (is_one_of(word, {"id", "name", "label", "#"})) return Role::id;
  const bool coefficient = is_one_of(word, {"coefficient", "coefficients", "coeff", "coeffs", "coef", "coefs",
                                            "koeffizient", "koeffizienten"});
  return coefficient ? Role::coefficient : Role::unknown;
}

/// a, b, c, as in the formula for a quadratic.
bool is_alphabet(std::span<const std::string_view> labels) {
  char letter = 'a';
  return std::ranges::all_of(
      labels, [&](std::string_view label) { return label.size() == 1 && lower(label[0]) == letter++; });
}

/// Whether these name the coefficients of one row, and are not plain numbers.
bool are_labels(std::span<const std::string_view> labels) {
  return powers_of(labels) || (count_of(labels) != Count::none && !is_digit(labels[0].front()));
}

/// How many of the first names may head columns that hold no part of a polynomial.
template <class Iterator>
std::size_t count_other_names(Iterator first, Iterator end) {
  constexpr std::size_t kMostOthers = 8;  // on each side of the labels
  std::size_t others = 0;
  for (; first != end && others < kMostOthers; ++first) {
    const std::string_view name = *first;
    if (name.empty() || (!is_alpha(name.front()) && is_ascii(name.front())) || contains(name, "=")) break;
    if (role_of(name) != Role::unknown && role_of(name) != Role::id) break;
    ++others;
  }
  return others;
}

/// V, -, kg m/s^2 or 1/s; but no number, nor a letter that passes for a digit.
bool is_unit_or_empty(std::string_view cell) {
  if (is_number(cell) || is_placeholder(cell) || is_one_of(cell, {"pi", "π", "o", "l", "e"})) return false;
  Cursor cursor(cell);
  if (cursor.eat("1/") && cursor.name().empty()) return false;
  for (; !cursor.done(); cursor.take(1)) {
    if (cursor.eat('^')) cursor.take_while([](char c) { return is_digit(c) || c == '-'; });
    if (is_digit(cursor.peek()) || cursor.peek() == '#') return false;
  }
  return true;
}

}  // namespace

std::optional<std::pair<std::string_view, int>> index_of(std::string_view label) {
  Cursor cursor(label);
  const std::string_view stem = cursor.take_while([](char c) { return is_alpha(c) || is_any(c, "_[( "); });
  const std::string_view digits = cursor.digits();
  cursor.eat_any(")]");
  if (digits.empty() || !cursor.done()) return std::nullopt;
  return std::pair(stem, small_integer(digits));
}

Role role_of(std::string_view name) {
  name = trim(name.substr(0, name.find_first_of("([")));
  if (is_one_of(name, {"value", "values"})) return Role::coefficient;  // but not "p-value"
  const auto separates = [](char c) { return is_any(c, " _-."); };
  Role role = Role::unknown;
  for (Cursor cursor(name); cursor.take_while(separates), !cursor.done();) {
    const std::string_view word = cursor.take_while([&](char c) { return !separates(c); });
    const Role own = role_of_word(word);
    if (own == Role::unknown) {
      const bool symbol = word.size() == 1 && is_alpha(word[0]);
      if (!symbol && !is_one_of(word, {"part", "of", "value"})) return Role::unknown;
    } else if (role == Role::unknown || role == Role::coefficient) {
      role = own;
    } else if (own != Role::coefficient) {
      return Role::unknown;
    }
  }
  return role;
}

bool heads_remarks(std::string_view name) {
  return is_one_of(
      name, {"remark", "remarks", "note", "notes", "comment", "comments", "description", "date", "source"});
}

Labels split_header(std::string_view line) {
  const char delimiter = delimiter_of(line);
  Labels labels;
  for (Cursor cursor(line); cursor.skip_blanks(), !cursor.done(); cursor.take(1)) {
    const Cursor start = cursor;
    cursor.take(quoted_length(cursor.rest()));
    cursor.take(cursor.rest().find_first_of(delimiter == ' ' ? " \t;," : std::string_view(&delimiter, 1)));
    const std::string_view label = unquoted(cursor.since(start));
    check_cells(label, labels.size());
    if (delimiter != ' ' || !is_one_of(label, {"part"})) labels.push_back(label);
  }
  while (!labels.empty() && labels.back().empty()) labels.pop_back();
  return labels;
}

std::optional<std::vector<int>> powers_of(std::span<const std::string_view> labels) {
  std::vector<int> powers;
  std::string_view variable;
  for (const std::string_view label : labels) {
    const auto power = power_of(unquoted(label), variable);
    if (!power) return std::nullopt;
    powers.push_back(*power);
  }
  const bool raised = std::any_of(labels.begin(), labels.end(), [](std::string_view label) {
    return contains_any(label, "^*") || !is_ascii(Cursor(label).peek(label.size() - 1));
  });
  const bool linear = powers.size() == 2 && powers[0] != powers[1] && variable.size() == 1;
  if (powers.size() < 2 || !(raised || linear)) return std::nullopt;
  return powers;
}

Count count_of(std::span<const std::string_view> labels) {
  if (labels.size() < 2) return Count::none;
  if (is_alphabet(labels)) return Count::up_from_one;
  const auto first = index_of(unquoted(labels[0]));
  if (!first) return Count::none;
  const auto second = index_of(unquoted(labels[1]));
  const int step = second && second->second < first->second ? -1 : 1;
  auto expected = *first;
  for (const std::string_view label : labels.subspan(1)) {
    expected.second += step;
    if (index_of(unquoted(label)) != expected) return Count::none;
  }
  if (step < 0) return expected.second <= 1 ? Count::down : Count::none;
  if (first->second > 1) return Count::none;
  return first->second == 0 ? Count::up_from_zero : Count::up_from_one;
}

bool resemble_terms(std::span<const std::string_view> labels) {
  const auto first = index_of(unquoted(labels.front()));
  const auto indexed = [&](std::string_view label) {
    const auto index = index_of(unquoted(label));
    return first && index && index->first == first->first;
  };
  const auto raised = [](std::string_view label) {
    std::string_view variable;
    return power_of(unquoted(label), variable).value_or(0) > 1;
  };
  return std::ranges::all_of(labels, indexed) || std::ranges::any_of(labels, raised);
}

std::size_t count_names(std::string_view line) {
  if (line.size() > kLongestHeader || delimiter_of(line) == ' ') return 0;
  const Labels labels = split_header(line);
  const bool names = std::ranges::all_of(labels, [](std::string_view label) {
    return !label.empty() && is_alpha(label[0]) && !contains_any(label, " =+") && !is_number(label) &&
           !is_placeholder(label) && std::ranges::count(label, '(') == std::ranges::count(label, ')') &&
           std::ranges::count(label, '[') == std::ranges::count(label, ']');
  });
  return names ? labels.size() : 0;
}

std::optional<ColumnRange> find_labelled_columns(std::string_view line) {
  if (line.size() > kLongestHeader || !contains_any(line, ",; \t")) return std::nullopt;
  const Labels all = split_header(line);
  if (all.empty()) return std::nullopt;
  const std::size_t ids = all[0].empty() || role_of(all[0]) == Role::id ? 1 : 0;
  const auto rest = std::span(all).subspan(ids);
  // Plain numbers are labels only as pandas writes them: ",0,1,2".
  if (are_labels(rest) || (ids == 1 && count_of(rest) == Count::up_from_zero))
    return ColumnRange{ids, all.size()};
  if (delimiter_of(line) == ' ') return std::nullopt;

  const std::size_t most_before = ids + count_other_names(rest.begin(), rest.end());
  const std::size_t most_after = count_other_names(rest.rbegin(), rest.rend());
  for (std::size_t others = ids + 1; others <= most_before + most_after && others < all.size(); ++others) {
    for (std::size_t before = ids; before <= std::min(others, most_before); ++before) {
      const auto labels = std::span(all).subspan(before, all.size() - others);
      if (others - before <= most_after && are_labels(labels))
        return ColumnRange{before, before + labels.size()};
    }
  }
  return std::nullopt;
}

bool is_units_row(std::string_view line) {
  const Labels cells = split_header(line);
  return cells.size() > 1 && std::ranges::all_of(cells, is_unit_or_empty);
}

bool is_header(std::string_view line) {
  if (line.size() > kLongestHeader || is_any(Cursor(trim(line)).peek(), "[{")) return false;
  if (labels_coefficients(line)) return true;
  const Labels labels = split_header(line);
  if (labels.size() == 2 && labels[0].empty()) return labels[1] == "0" || is_alpha(labels[1].front());
  const auto named = std::count_if(labels.begin(), labels.end(), [](std::string_view label) {
    return role_of(label) != Role::unknown && role_of(label) != Role::id;
  });
  const auto is_datum = [](std::string_view label) { return !is_imaginary_unit(label) && is_number(label); };
  if (std::any_of(labels.begin(), labels.end(), is_datum)) return false;
  // Among spaces, one such word is more likely part of a title.
  return named >= (delimiter_of(line) == ' ' && labels.size() > 1 ? 2 : 1);
}

bool names_columns(std::string_view header) {
  const Labels names = split_header(header);
  return names.size() > 1 || (names.size() == 1 && role_of(names[0]) != Role::coefficient);
}

}  // namespace multroot::reading
