// From a record to a polynomial, or to a message that names the place.
#include <algorithm>
#include <array>
#include <string>

#include "multroot/error.hpp"
#include "multroot/ratio.hpp"
#include "read/formats/display.hpp"
#include "read/formats/json.hpp"
#include "read/formats/recognise.hpp"
#include "read/formats/source.hpp"
#include "read/numbers.hpp"
#include "read/numbers/uncertainty.hpp"
#include "read/records.hpp"
#include "read/records/comments.hpp"
#include "read/tables/rows.hpp"
#include "read/text/clean.hpp"
#include "read/text/decode.hpp"
#include "read/text/quotes.hpp"

namespace multroot {
namespace {

using reading::Content;
using reading::Context;
using reading::Failure;

std::string place(std::int64_t line, std::int64_t column) {
  return "line " + std::to_string(line) + ", column " + std::to_string(column) + ": ";
}

/// The place that follows the start of a record's text.
std::string place_after(const Record& record, std::string_view before) {
  std::int64_t line = record.line;
  std::int64_t column = record.column;
  while (!before.empty()) {
    const char32_t c = reading::take_character(before);
    const bool broken = c == '\n' || c == reading::kQuotedBreak;
    line += broken ? 1 : 0;
    column = broken ? 1 : column + 1;
  }
  return place(line, column);
}

/// Calls `read` on a record's text, and turns its Failure into an InputError that has the place.
/// The text starts with the record's header, if it has one.
template <class Read>
auto located(const Record& record, std::string_view text, Read read) {
  try {
    return read(text);
  } catch (const Failure& failure) {
    std::string_view before(text.data(), failure.at() == nullptr ? text.data() : failure.at());
    if (record.header) {
      const std::size_t end = before.find('\n');
      if (end == std::string_view::npos)
        throw InputError(place(record.line, 1) + "in the header, " + failure.what());
      before.remove_prefix(end + 1);
    }
    throw InputError(place_after(record, before) + failure.what());
  }
}

Content read_record(const Record& record, Context& context) {
  if (record.kind == Record::Kind::too_large) throw InputError(place(record.line, 1) + record.text);
  if (reading::starts_json_object(record.text) && !record.header) {
    return located(record, record.text, [&](auto text) { return reading::read_json_object(text, context); });
  }
  if (record.kind == Record::Kind::whole) located(record, record.text, reading::check_octave_save);
  const std::string cleaned = record.header
                                  ? reading::clean_record(*record.header + '\n' + record.text, context)
                                  : reading::clean_record(record.text, context);
  return located(record, cleaned, [&](std::string_view text) {
    if (const std::size_t zero = text.find('\0'); zero != std::string_view::npos) {
      reading::fail(text.substr(zero), "this is binary data, not text; export it as text or CSV");
    }
    const reading::Cursor start(reading::trim(text));
    if (record.kind == Record::Kind::json && start.peek() != '[') start.expected("a JSON object or array");
    return reading::read_text(text, context);
  });
}

/// Expressions, and calls such as tf(...), have fixed their own order.
void start_at_constant_term(Content& content) {
  if (content.numerator.expression || content.numerator.variable) return;
  std::ranges::reverse(content.numerator.coefficients);
  if (content.denominator) std::ranges::reverse(content.denominator->coefficients);
}

Polynomial make_polynomial(const Record& record, WrittenPolynomial written) {
  reading::record_carried_errors(written);
  try {
    return PolynomialAccess::make(std::move(written));
  } catch (const InputError& error) {
    throw InputError(place(record.line, record.column) + error.what());
  }
}

Polynomial make_side(const Record& record, WrittenPolynomial written, const std::string& side) {
  const auto& list = written.coefficients;
  if (std::ranges::all_of(list, [](const Coefficient& c) { return is_zero(c); })) {
    throw InputError(place(record.line, record.column) + "the " + side +
                     (list.empty() ? " has no coefficients" : " is zero"));
  }
  return make_polynomial(record, std::move(written));
}

}  // namespace

ParsedRecord parse(const Record& record, const ReadSettings& settings) {
  ParsedRecord parsed;
  Context context{settings};
  context.settings.ascending = settings.ascending || settings.delays;
  try {
    Content content = read_record(record, context);
    if (settings.delays) start_at_constant_term(content);
    if (content.denominator) {
      Polynomial denominator = make_side(record, std::move(*content.denominator), "denominator");
      parsed.polynomial = make_side(record, std::move(content.numerator), "numerator");
      parsed.denominator = std::move(denominator);
    } else {
      parsed.polynomial = make_polynomial(record, std::move(content.numerator));
    }
    parsed.note = std::move(context.note);
  } catch (const InputError& error) {
    parsed.error = error.what();
  }
  parsed.id = std::move(context.id);
  if (parsed.id.kind == RecordId::Kind::none && record.numbered) {
    parsed.id = {RecordId::Kind::number, std::to_string(record.line)};
  }
  return parsed;
}

std::vector<Coefficient> read_numbers(std::string_view text) {
  return located(Record{}, reading::plain(text), [](std::string_view plain) {
    Context context;
    const auto list = reading::read_source(reading::trim(plain), {}, context);
    if (!list) return reading::to_list(reading::scan_rows(plain, {}).cells(), Layout::automatic);
    if (list->denominator) reading::fail(plain, "this is a ratio, and a list of numbers belongs here");
    return list->numerator.coefficients;
  });
}

ParsedRecord read_single_record(std::string_view text, const ReadSettings& settings) {
  RecordStream stream(bytes_of(text), settings);
  ParsedRecord parsed = parse(stream.next().value_or(Record{}), settings);
  if (!parsed.polynomial) throw InputError(parsed.error);
  if (const auto second = stream.next()) {
    throw InputError(place(second->line, second->column) + "the text holds more than one polynomial");
  }
  return parsed;
}

Ratio read_ratio(std::string_view text, const ReadOptions& options) {
  const ParsedRecord parsed = read_single_record(text, {.ascending = options.ascending});
  constexpr std::array kOne{1.0};
  return {parsed.polynomial.value(), parsed.denominator.value_or(Polynomial(kOne))};
}

Polynomial read_polynomial(std::string_view text, const ReadOptions& options) {
  const ParsedRecord parsed = read_single_record(text, {.ascending = options.ascending});
  if (!parsed.polynomial || parsed.denominator) {
    throw InputError(place(1, 1) + "the text is a ratio of two polynomials; read and solve it as a ratio");
  }
  return *parsed.polynomial;
}

}  // namespace multroot
