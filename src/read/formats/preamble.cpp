#include "read/formats/preamble.hpp"

#include <algorithm>

#include "read/formats/display.hpp"
#include "read/formats/prompts.hpp"
#include "read/tables/header.hpp"
#include "read/tables/rows.hpp"
#include "read/text/clean.hpp"
#include "read/text/limits.hpp"
#include "read/text/quotes.hpp"

namespace multroot::reading {
namespace {

/// A longer line is data. Headers may be longer.
constexpr std::size_t kLongestTitle = 1000;

struct Tally {
  int words = 0;
  int numbers = 0;
};

/// A token of digits and the letters that pass for them, such as O.5 or l0; or NaN and its like.
bool is_mistyped(std::string_view token) {
  const std::string_view bare = token.substr(is_sign(token.front()) ? 1 : 0);
  if (is_placeholder(bare) || is_one_of(bare, {"pi", "π"}) || token.front() == '#') return true;
  const bool lookalike = bare.find_first_not_of("0123456789.+-OolIijeE") == std::string_view::npos;
  const std::size_t point = bare.find('.');
  const bool stray_letter =
      bare.size() > 2 && is_alpha(bare[0]) && point < bare.size() - 1 && is_number(bare.substr(1));
  return stray_letter || (lookalike && contains_any(bare, "OolIijeE"));
}

Tally tally(std::string_view line) {
  Tally result;
  const auto separates = [](char c) { return is_any(c, " \t,;:\"()[]{}"); };
  for (Cursor cursor(line); cursor.take_while(separates), !cursor.done();) {
    const std::string_view token = cursor.take_while([&](char c) { return !separates(c); });
    if (token != "im" && (is_number(token) || is_mistyped(token))) {
      ++result.numbers;
    } else if (std::any_of(token.begin(), token.end(), [](char c) { return is_alpha(c) || !is_ascii(c); })) {
      ++result.words;
    }
  }
  return result;
}

/// Starts with a letter, or with a number that is part of a word: "4th order", "6-pole filter".
bool starts_as_prose(std::string_view line) {
  Cursor cursor(line);
  cursor.take_while([](char c) { return is_any(c, " \t,;\""); });
  if (cursor.digits().empty()) return !Cursor(cursor).name().empty();
  const bool hyphen = cursor.eat('-');
  const std::string_view word = cursor.name();
  return hyphen ? word.size() > 2 && !is_placeholder(word) : is_one_of(word, {"st", "nd", "rd", "th"});
}

/// Whether a line may be part of an expression or an assignment.
bool has_mathematics(std::string_view line) {
  if (contains_any(line, "=+*") || contains(line, "<-") || has_power(line)) return true;
  Cursor cursor(trim(line));
  cursor.name();
  cursor.skip_blanks();
  if (!cursor.eat_any("-/")) return false;
  cursor.skip_blanks();
  return !is_alpha(cursor.peek());  // "x - 1", and not "Filter - low pass"
}

/// Whether a line starts a list, as "array([" and "the numerator: 1 2" do.
bool starts_list(std::string_view line) {
  if (contains(line, "([") || trim(line).ends_with('(') || starts_display(line)) return true;
  Cursor cursor(line);
  if (read_assignment(cursor).empty()) return false;
  const Tally value = tally(cursor.rest());
  return contains_any(cursor.rest(), "[{") || (value.numbers > 1 && value.words == 0);
}

/// A title has more words than numbers. "Filter 3" is one only if no number is on the next line, as
/// it might be "about 3". One with a formula must be prose, and what follows must not continue it.
bool is_title(std::string_view line, Cursor below) {
  if (!starts_as_prose(line) || starts_list(line)) return false;
  const Tally found = tally(line);
  if (found.words < found.numbers) return false;
  if (found.words == found.numbers && tally(Cursor(below).line().substr(0, kLongestTitle)).numbers > 0)
    return false;
  if (!has_mathematics(line)) return true;
  below.skip_space();
  const std::string_view next = below.line().substr(0, kLongestTitle);
  const bool continued =
      is_any(trim(line).back(), "+-*/^=") || next.starts_with('+') || next.starts_with("- ");
  return has_prose(line) && !continued && (tally(next).words == 0 || is_header(next));
}

/// A name over each cell of the only row is no title: some of them may be no coefficients.
bool names_each_cell(std::string_view line, std::string_view below) {
  const std::size_t names = count_names(line);
  if (names < 2 || contains_any(trim(below), "\n[{")) return false;
  const std::size_t cells = split_header(trim(below)).size();
  return cells > 1 && cells <= names;
}

/// "Power series coefficients" and "Real coefficients" head columns only if rows of several cells follow.
bool is_phrase(std::string_view line, Cursor below) {
  if (delimiter_of(line) != ' ' || labels_coefficients(line)) return false;
  const Labels words = split_header(line);
  const auto unknown = [](std::string_view word) { return role_of(word) == Role::unknown; };
  if (words.size() < 2 || (role_of(line) != Role::real && std::ranges::none_of(words, unknown))) return false;
  below.skip_space();
  return split_header(below.line().substr(0, kLongestTitle)).size() < 2 || trim(below.rest()).empty();
}

bool heads_columns(std::string_view line, Cursor below) {
  return is_header(line) ? !is_phrase(line, below) : names_each_cell(line, below.rest());
}

/// The power in H(z^-1) and the bar in Y(s)/U(s).
bool pass_part_of_name(Cursor& cursor, const Cursor& start, int depth) {
  if (depth == 0) return cursor.since(start).ends_with(')') && is_alpha(cursor.peek(1)) && cursor.eat('/');
  return cursor.eat("^-1") || cursor.eat("^{-1}") || cursor.eat("^(-1)") || cursor.eat("⁻¹");
}

}  // namespace

bool has_power(std::string_view text) {
  if (contains(text, "^") || contains(text, "**")) return true;
  for (Cursor cursor(text); cursor.take_while([](char c) { return is_ascii(c); }), !cursor.done();
       cursor.take(1)) {
    if (!cursor.superscripts().empty()) return true;
  }
  return false;
}

bool has_prose(std::string_view line) {
  bool after_word = false;
  for (Cursor cursor(line); !cursor.done();) {
    const std::string_view name = cursor.name();
    const bool word = name.size() > 1 && !is_one_of(name, {"pi", "π", "sqrt"});
    if (word && after_word) return true;
    after_word = cursor.skip_blanks() && word;
    if (!word) cursor.take_while([](char c) { return c != ' ' && !is_alpha(c); });
  }
  return false;
}

bool is_separator_line(std::string_view line) {
  const std::string_view bare = unquoted(line);
  return is_one_of(bare.substr(0, 4), {"sep="}) &&
         bare.find_first_not_of(",;\t", 4) == std::string_view::npos;
}

std::string_view read_titles(Cursor& cursor) {
  std::string_view header;
  skip_commands(cursor);
  for (int titles = 0; skip_empty_lines(cursor), titles < kMaxTitles; ++titles) {
    Cursor ahead = cursor;
    const std::string_view line = ahead.line();
    const std::string_view next = Cursor(ahead).line();
    if (trim(ahead.rest()).empty()) {
      // "exp(-2s)" is a function, though "exp" may head a column.
      if (Cursor word(line); word.name().size() > 1 && word.peek() != '(' && is_header(line)) {
        fail(line, "there are no coefficients under this header");
      }
      break;
    }
    if (heads_columns(line, ahead)) {
      header = line;
      // A row of group names may stand above the header proper.
      const bool grouping = !labels_coefficients(line) && tally(next).numbers == 0 && is_header(next);
      if (split_header(line).size() > 1 && !grouping) {
        if (is_units_row(next)) ahead.line();
        cursor = ahead;
        break;
      }
    } else if (!is_separator_line(line)) {
      // Under a header, a lone word is a bad cell.
      if (line.size() > kLongestTitle || !is_title(line, ahead) || (!header.empty() && tally(line).words < 2))
        break;
    }
    cursor = ahead;
  }
  return header;
}

std::string_view read_assignment(Cursor& cursor) {
  Cursor ahead = cursor;
  ahead.skip_space();
  const Cursor start = ahead;
  if (ahead.eat('%') ? ahead.digits().empty() : ahead.name().empty()) return {};
  for (int depth = 0;;) {
    if (ahead.since(start).size() > kMaxName) return {};
    if (is_any(ahead.peek(), "([")) ++depth;
    if (is_any(ahead.peek(), ")]")) --depth;
    const bool passed = ahead.eat_any(depth > 0 ? " ()[].,:0123456789" : " )].") || ahead.eat("::") ||
                        ahead.eat("//") || pass_part_of_name(ahead, start, depth) ||
                        (depth == 0 && ahead.peek() == ',' && ahead.peek(1) == ' ' && ahead.eat(',')) ||
                        !ahead.name().empty();
    if (passed) continue;
    if (depth != 0) return {};
    break;
  }
  const std::string_view name = trim(ahead.since(start));
  const bool assigns = ahead.eat(":=") || ahead.eat("<-") || (ahead.peek(1) != '=' && ahead.eat('='));
  // "Degree: 6" is no polynomial.
  if (!assigns && !(ahead.eat(':') && !is_number(trim(Cursor(ahead).line())))) return {};
  cursor = ahead;
  return name;
}

}  // namespace multroot::reading
