// A comma separates numbers, marks decimals or groups thousands. The evidence is gathered over the
// whole table, and where it leaves two readings the table is refused.
#include <algorithm>
#include <string>

#include "read/tables/rows.hpp"
#include "read/text/limits.hpp"
#include "read/text/quotes.hpp"

namespace multroot::reading {
namespace {

/// A comma is "tight" if it has a digit on each side, so that it may lie within a number.
struct Evidence {
  /// The first number with a tight comma.
  std::string_view tight;
  bool tight_in_quotes = false;
  /// Every tight comma could group thousands, as in 12,345.
  bool all_thousands = true;
  /// Some tight comma is followed by such as 05, which no separate number starts with.
  bool zero_led = false;
  /// A comma that is not tight, and so separates.
  bool loose = false;
  bool loose_with_space = false;
  bool semicolons = false;
  /// Unlike those in the words of a remark.
  bool semicolons_by_digits = false;
  bool tabs = false;
  bool spaces = false;
  bool points = false;
  std::size_t lines = 0;
  std::size_t most_commas = 0;
  /// A line without a comma has lines after it, so it is not the short end of a wrapped list.
  bool lone_number_inside = false;
};

void note_tight_comma(std::string_view line, std::size_t at, Evidence& evidence) {
  std::size_t start = at;
  while (start > 0 && (is_digit(line[start - 1]) || line[start - 1] == '.')) --start;
  const std::string_view before = line.substr(start, at - start);
  const std::string_view after = Cursor(line.substr(at + 1)).digits();
  const bool fractional = contains(before, ".");
  if (evidence.tight.empty()) evidence.tight = line.substr(start, before.size() + 1 + after.size());
  if (fractional || before.size() > 3 || before[0] == '0' || after.size() != 3)
    evidence.all_thousands = false;
  if (!fractional && after.size() > 1 && after[0] == '0') evidence.zero_led = true;
}

bool is_tight_comma(char before, char c, char after) {
  return c == ',' && is_digit(before) && is_digit(after);
}

/// For a character outside quotes and brackets.
void note_separator(char before, char c, char after, Evidence& evidence) {
  if (c == ',' && !is_tight_comma(before, c, after)) evidence.loose = true;
  if (c == ',' && is_space(after)) evidence.loose_with_space = true;
  if (c == ';') evidence.semicolons = true;
  if (c == ';' && (is_digit(before) || is_digit(after))) evidence.semicolons_by_digits = true;
  if (c == '\t') evidence.tabs = true;
  if (c == ' ' && is_digit(before)) evidence.spaces = true;
}

/// The length of the quoted cell at `at`, if it has a letter that no number has; or else 0. The commas in
/// such a cell say nothing about those in numbers.
std::size_t quoted_words_length(std::string_view line, std::size_t at) {
  if (at > 0 && line[at - 1] == '"') return 0;
  const std::string_view cell = line.substr(at, quoted_length(line.substr(at)));
  return std::ranges::any_of(cell, [](char c) { return is_alpha(c) && !is_any(lower(c), "deijm"); })
             ? cell.size()
             : 0;
}

/// Returns the number of commas that may separate.
std::size_t note_line(std::string_view line, Evidence& evidence) {
  std::size_t commas = 0;
  bool quoted = false;
  bool bracketed = false;
  for (std::size_t i = 0; i < line.size(); ++i) {
    const char c = line[i];
    if (is_digit(c)) continue;
    if (const std::size_t length = quoted ? 0 : quoted_words_length(line, i); length > 0) {
      i += length - 1;
      continue;
    }
    const char before = Cursor(line).peek(i - 1);  // NUL beyond either end
    const char after = Cursor(line).peek(i + 1);
    const bool tight = !bracketed && is_tight_comma(before, c, after);
    if (tight) note_tight_comma(line, i, evidence);
    if (c == '"') quoted = !quoted;
    if (c == '(' || c == ')') bracketed = c == '(';
    if (c == '.') evidence.points = true;
    if (tight && quoted) evidence.tight_in_quotes = true;
    if (quoted || bracketed) continue;
    if (c == ',') ++commas;
    note_separator(before, c, after, evidence);
  }
  return commas;
}

Evidence gather(std::string_view body) {
  Evidence evidence;
  bool lone_number = false;
  for (Cursor cursor(body); cursor.skip_space(), !cursor.done();) {
    std::string_view line = cursor.line();
    while (!line.empty() && is_any(line.back(), " \t;,")) line.remove_suffix(1);
    if (line.empty()) continue;
    evidence.lone_number_inside = lone_number;
    const std::size_t commas = note_line(line, evidence);
    lone_number = lone_number || commas == 0;
    evidence.most_commas = std::max(evidence.most_commas, commas);
    check_cells(line, std::max(++evidence.lines, commas));
  }
  return evidence;
}

[[noreturn]] void reject_comma(std::string_view number) {
  fail(number, "the comma in " + quote(number) +
                   " is ambiguous: read the comma as a decimal mark, or put a space after it if it"
                   " separates, or remove it if it groups thousands");
}

/// One column such as 1 / 0,5 / -5,5, which would otherwise be rows of one and two numbers.
bool is_decimal_column(const Evidence& evidence, bool single_header) {
  const bool column = evidence.lines > 1 && evidence.most_commas == 1 && !evidence.loose && !evidence.spaces;
  return column && !evidence.points && (evidence.lone_number_inside || evidence.zero_led || single_header);
}

/// Whether the tight commas look too much like parts of numbers to be taken as separators.
bool may_lie_in_numbers(const Evidence& evidence) {
  const bool among_spaces =
      evidence.spaces && !evidence.loose && (!evidence.points || evidence.all_thousands);
  const bool grouped = evidence.all_thousands && evidence.loose_with_space;
  return evidence.zero_led || among_spaces || grouped;
}

}  // namespace

Dialect dialect_of(std::string_view header, std::string_view body, Layout layout) {
  const Evidence evidence = gather(body);
  const char named = delimiter_of(header);
  const bool tight = !evidence.tight.empty();
  const bool told = layout == Layout::decimal_comma;
  const bool semicolons = named == ',' ? evidence.semicolons_by_digits : evidence.semicolons;
  if (semicolons || named == ';') return {';', tight || told ? ',' : '.', true};

  const bool tabs = named == '\t' || (evidence.tabs && !evidence.loose && named != ',');
  const bool column = !tabs && named != ',' && layout == Layout::automatic &&
                      is_decimal_column(evidence, !header.empty() && !contains(trim(header), " "));
  if (told || evidence.tight_in_quotes || (tight && (tabs || column))) {
    if (!told && evidence.all_thousands) reject_comma(evidence.tight);
    const bool commas = !tabs && (named == ',' || (evidence.tight_in_quotes && evidence.most_commas > 0));
    return {commas ? ',' : '\t', ',', named != ' '};
  }
  if (tabs) return {'\t', '.', named == '\t'};

  if (tight && named != ',' && layout == Layout::automatic && may_lie_in_numbers(evidence))
    reject_comma(evidence.tight);
  return {',', '.', named == ','};
}

}  // namespace multroot::reading
