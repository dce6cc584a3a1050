// From a record to a polynomial, or to a message that names the place.
#include <algorithm>
#include <string>

#include "multroot/error.hpp"
#include "read/clean.hpp"
#include "read/decode.hpp"
#include "read/formats.hpp"
#include "read/numbers.hpp"
#include "read/records.hpp"
#include "read/rows.hpp"

namespace multroot {
namespace {

using reading::Failure;

std::string place(std::int64_t line, std::int64_t column) {
  return "line " + std::to_string(line) + ", column " + std::to_string(column) + ": ";
}

/// Calls `read` on a record's text, and turns its Failure into an InputError that has the place.
/// The text starts with the record's header, if it has one.
template <class Read>
auto located(const Record& record, std::string_view text, Read read) {
  try {
    return read(text);
  } catch (const Failure& failure) {
    std::string_view before(text.data(), failure.at() == nullptr ? text.data() : failure.at());
    const auto lines = std::count(before.begin(), before.end(), '\n');
    if (record.header && lines == 0)
      throw InputError(place(record.line, 1) + "in the header, " + failure.what());
    std::int64_t column = lines == 0 ? record.column : 1;
    before.remove_prefix(before.rfind('\n') + 1);
    for (; !before.empty(); ++column) reading::take_character(before);
    throw InputError(place(record.line + (record.header ? 0 : lines), column) + failure.what());
  }
}

WrittenPolynomial read_record(const Record& record, const ReadSettings& settings, RecordId& id) {
  if (record.kind == Record::Kind::too_large) throw InputError(place(record.line, 1) + record.text);
  if (reading::starts_json_object(record.text) && !record.header) {
    return {located(record, record.text,
                    [&](auto text) { return reading::read_json_object(text, settings, id); })};
  }
  if (record.kind == Record::Kind::whole) located(record, record.text, reading::check_octave_save);
  const std::string cleaned =
      reading::clean(record.header ? *record.header + '\n' + record.text : record.text);
  return located(record, cleaned, [&](std::string_view text) {
    if (const std::size_t zero = text.find('\0'); zero != std::string_view::npos) {
      reading::fail(text.substr(zero), "this is binary data, not text; export it as text or CSV");
    }
    const reading::Cursor start(reading::trim(text));
    if (record.kind == Record::Kind::json && start.peek() != '[') start.expected("a JSON object or array");
    return reading::read_text(text, settings, id);
  });
}

Polynomial make_polynomial(const Record& record, WrittenPolynomial written) {
  try {
    return PolynomialAccess::make(std::move(written));
  } catch (const InputError& error) {
    throw InputError(place(record.line, record.column) + error.what());
  }
}

}  // namespace

ParsedRecord parse(const Record& record, const ReadSettings& settings) {
  ParsedRecord parsed;
  try {
    parsed.polynomial = make_polynomial(record, read_record(record, settings, parsed.id));
  } catch (const InputError& error) {
    parsed.error = error.what();
  }
  if (parsed.id.kind == RecordId::Kind::none && record.numbered) {
    parsed.id = {RecordId::Kind::number, std::to_string(record.line)};
  }
  return parsed;
}

std::vector<Coefficient> read_numbers(std::string_view text) {
  return located(Record{}, reading::plain(text), [](std::string_view plain) {
    auto list = reading::read_source(reading::trim(plain), {});
    return list ? *list : reading::to_list(reading::scan_rows(plain, {}).cells(), Layout::automatic);
  });
}

Polynomial read_polynomial(std::string_view text, const ReadOptions& options) {
  const ReadSettings settings{.ascending = options.ascending};
  RecordStream stream(bytes_of(text), settings);
  const ParsedRecord parsed = parse(stream.next().value_or(Record{}), settings);
  if (!parsed.polynomial) throw InputError(parsed.error);
  if (const auto second = stream.next()) {
    throw InputError(place(second->line, second->column) + "the text holds more than one polynomial");
  }
  return *parsed.polynomial;
}

}  // namespace multroot
