// MPSolve's .pol files. Both syntaxes list the constant term first, and count precision in decimal digits.
#include "read/formats/pol.hpp"

#include <string>

#include "read/numbers/numeral.hpp"
#include "read/tables/grid.hpp"
#include "read/text/limits.hpp"

namespace multroot::reading {
namespace {

/// The defaults are those of the new syntax.
struct PolHeader {
  bool sparse = false;
  bool complex = true;
  /// Integer or rational.
  bool exact = false;
  /// The old syntax writes a rational as two integers.
  bool split_fractions = false;
  int precision = 0;
  std::optional<int> degree;
  /// The old syntax counts the terms of a sparse polynomial.
  std::optional<int> terms;
};

/// White space and comments. In this format a '!' starts one even with no space before it.
void skip_gap(Cursor& cursor) {
  while (cursor.skip_space(), cursor.peek() == '!') cursor.line();
}

std::string_view next_token(Cursor& cursor) {
  skip_gap(cursor);
  return cursor.take_while([](char c) { return !is_space(c) && c != '!'; });
}

int read_count(Cursor& cursor, const std::string& what) {
  skip_gap(cursor);
  const Cursor start = cursor;
  const std::string_view digits = cursor.digits();
  if (digits.empty() || !(cursor.done() || is_any(cursor.peek(), " \t\n;!"))) start.expected(what);
  return small_integer(digits);
}

std::optional<PolHeader> read_old_header(Cursor& cursor) {
  const std::string_view type = next_token(cursor);
  if (type.size() != 3 || !is_any(type[0], "dsu") || !is_any(type[1], "rc") || !is_any(type[2], "iqfb")) {
    return std::nullopt;
  }
  if (type[0] == 'u') fail(type, "MPSolve's user-defined polynomials have no coefficients to read");
  PolHeader header;
  header.sparse = type[0] == 's';
  header.complex = type[1] == 'c';
  header.exact = type[2] == 'i' || type[2] == 'q';
  header.split_fractions = type[2] == 'q';
  header.precision = read_count(cursor, "the precision");
  header.degree = read_count(cursor, "the degree");
  if (header.sparse) header.terms = read_count(cursor, "the number of terms");
  return header;
}

/// "Real;" and "Degree;" also start a spreadsheet's header, so another option has to be among them.
bool has_new_header(Cursor cursor) {
  for (skip_gap(cursor); is_alpha(cursor.peek()); skip_gap(cursor)) {
    const std::string_view key = cursor.name();
    cursor.skip_blanks();
    const bool valued = cursor.eat('=');
    cursor.take_while([](char c) { return c == ' ' || is_digit(c); });
    if (!cursor.eat(';') || cursor.peek() == ';') return false;
    if (valued ? is_one_of(key, {"degree", "precision"})
               : is_one_of(key, {"monomial", "secular", "chebyshev", "integer", "rational", "floatingpoint",
                                 "dense", "sparse"})) {
      return true;
    }
  }
  return false;
}

void read_option(Cursor& cursor, PolHeader& header) {
  const std::string_view key = cursor.name();
  if (is_one_of(key, {"degree"})) {
    cursor.require('=');
    header.degree = read_count(cursor, "the degree");
  } else if (is_one_of(key, {"precision"})) {
    cursor.require('=');
    header.precision = read_count(cursor, "the precision");
  } else if (is_one_of(key, {"real", "complex"})) {
    header.complex = is_one_of(key, {"complex"});
  } else if (is_one_of(key, {"dense", "sparse"})) {
    header.sparse = is_one_of(key, {"sparse"});
  } else if (is_one_of(key, {"integer", "rational", "floatingpoint"})) {
    header.exact = !is_one_of(key, {"floatingpoint"});
  } else if (is_one_of(key, {"secular"})) {
    fail(key, "MPSolve's secular equations are not read; give the coefficients of powers (Monomial)");
  } else if (is_one_of(key, {"chebyshev"})) {
    fail(key, "MPSolve's Chebyshev basis is not read; give the coefficients of powers (Monomial)");
  } else if (!is_one_of(key, {"monomial"})) {
    fail(key, quote(key) + " is not an option of MPSolve's format");
  }
  cursor.require(';');
}

Numeral read_real(Cursor& cursor, const PolHeader& header) {
  const std::string_view token = next_token(cursor);
  if (token.empty()) fail(token, "the file ends before its last coefficient");
  Cursor inner(token);
  const Cell cell = scan_cell(inner);
  if (!inner.done()) reject_number(token);
  const Numeral& numeral = real_value_of(cell);
  if (header.exact && is_decimal(numeral)) {
    fail(token, quote(token) + " is a decimal, and the header says integer or rational");
  }
  return numeral;
}

Numeral read_part(Cursor& cursor, const PolHeader& header) {
  Numeral numerator = read_real(cursor, header);
  if (!header.split_fractions) return numerator;
  skip_gap(cursor);
  const bool negative = cursor.eat('-');
  const Cursor start = cursor;
  read_count(cursor, "a denominator");
  return divide_by_digits(negative ? negated(numerator) : numerator, trim(cursor.since(start)));
}

/// MPSolve reads no further than the last coefficient, and some of its own files hold more numbers.
void pass_leftovers(Cursor& cursor, Context& context) {
  const std::string_view first = Cursor(cursor).line();
  std::size_t numbers = 0;
  for (; skip_gap(cursor), !cursor.done(); ++numbers) {
    if (const std::string_view token = next_token(cursor); !is_number(token)) reject_number(token);
  }
  if (numbers == 0) return;
  add_note(context, "ignored " + std::to_string(numbers) + (numbers == 1 ? " number" : " numbers") +
                        " after the last coefficient that the header calls for, from " + quote(trim(first)) +
                        " on");
}

/// Like MPSolve, this reads the terms of a sparse file to its end, whatever their stated count.
Coefficients read_terms(Cursor& cursor, const PolHeader& header, int degree, Context& context) {
  Terms terms;
  int index = 0;
  for (; skip_gap(cursor), header.sparse ? !cursor.done() : index <= degree; ++index) {
    const std::string_view where = cursor.rest();
    const int power = header.sparse ? read_count(cursor, "a power") : index;
    if (power > degree) fail(where, "this power is above the stated degree, " + std::to_string(degree));
    Coefficient value{read_part(cursor, header)};
    if (header.complex) value.im = read_part(cursor, header);
    terms.set(where, power, value);
  }
  pass_leftovers(cursor, context);
  if (header.terms && *header.terms != index) {
    add_note(context, "ignored the header's count of " + std::to_string(*header.terms) +
                          " terms, and read the " + std::to_string(index) + " that the file holds");
  }
  Coefficients list = terms.descending();
  if (count(list) <= degree) fail(cursor.rest(), "no term has the stated degree, " + std::to_string(degree));
  return list;
}

}  // namespace

std::optional<WrittenPolynomial> read_pol(std::string_view text, Context& context) {
  Cursor cursor(trim(text));
  const Cursor start = cursor;
  if (!is_alpha(cursor.peek())) return std::nullopt;
  std::optional<PolHeader> header;
  if (has_new_header(cursor)) {
    for (header.emplace(); is_alpha(cursor.peek()); skip_gap(cursor)) read_option(cursor, *header);
  } else {
    header = read_old_header(cursor);
  }
  if (!header) return std::nullopt;
  if (!header->degree) fail(start.rest(), "the header lacks 'Degree=N;'");
  check_power(start.rest(), *header->degree);

  WrittenPolynomial written{read_terms(cursor, *header, *header->degree, context)};
  if (header->precision > 0) written.stated_digits = header->precision;
  written.stated_exact = header->exact && header->precision == 0;
  return written;
}

}  // namespace multroot::reading
