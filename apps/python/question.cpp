#include "question.hpp"

#include <array>
#include <string_view>
#include <utility>

#include "poly/written.hpp"
#include "read/records.hpp"
#include "solve/ordinary_roots.hpp"
#include "write/plot/plot.hpp"
#include "write/record.hpp"
#include "write/spelling.hpp"

namespace multroot::python {
namespace {

constexpr writer::Origin kPolynomial{"polynomial"};
constexpr writer::Origin kRatio{"ratio"};

/// "line 3, column 2: ..." becomes "coefficient 3: ...".
std::string by_coefficient(const std::string& message) {
  constexpr std::string_view kLine = "line ";
  const std::size_t colon = message.find(':');
  if (!message.starts_with(kLine) || colon == std::string::npos) return message;
  return "coefficient " + std::to_string(std::stoi(message.substr(kLine.size()))) + message.substr(colon);
}

ParsedRecord read_text(const Source& source) {
  try {
    return read_single_record(source.text.value(), {.ascending = source.ascending, .delays = source.delays});
  } catch (const InputError& error) {
    throw InputError(source.generated ? by_coefficient(error.what()) : error.what());
  }
}

/// Adds what the reader has to say to `note`.
Polynomial read_one(const Source& source, std::string& note) {
  const ParsedRecord parsed = read_text(source);
  if (parsed.denominator) throw InputError("the text is a ratio; give it to solve_ratio on its own");
  writer::add_note(note, parsed.note);
  return parsed.polynomial.value();
}

Polynomial read(const Source& source, std::string& note) {
  Polynomial polynomial = source.text ? read_one(source, note) : Polynomial(source.values);
  if (!source.exact && !source.single) return polynomial;
  WrittenPolynomial written = PolynomialAccess::written(polynomial);
  written.stated_exact = source.exact;
  written.stated_single = source.single;
  return PolynomialAccess::make(std::move(written));
}

Polynomial read_side(const Source& source, const std::string& side, std::string& note) {
  try {
    return read(source, note);
  } catch (const InputError& error) {
    throw InputError(side + ": " + error.what());
  }
}

Ratio read_whole_ratio(const Source& source, std::string& note) {
  constexpr std::array kOne{1.0};
  const ParsedRecord parsed = read_text(source);
  note = parsed.note;
  return {parsed.polynomial.value(), parsed.denominator.value_or(Polynomial(kOne))};
}

/// What `compute(note)` returns or throws, with the reader's note and in Python's terms.
template <class Compute>
auto outcome(const Compute& compute) {
  try {
    std::string note;
    auto result = compute(note);
    writer::add_note(result.message, note);
    if (result.status == Status::error) throw InputError(result.message);
    writer::spell_options(result, writer::FrontEnd::python);
    return result;
  } catch (const InputError& error) {
    throw InputError(writer::with_spellings(error.what(), writer::FrontEnd::python));
  }
}

}  // namespace

Answer answer(Source source, const Options& options) {
  Result result = outcome([&](std::string& note) { return solve(read(source, note), options); });
  return {std::move(result), std::move(source)};
}

RatioResult answer_ratio(const Source& numerator, const std::optional<Source>& denominator,
                         const Options& options) {
  return outcome([&](std::string& note) {
    if (!denominator) return solve_ratio(read_whole_ratio(numerator, note), options);
    return solve_ratio(
        {read_side(numerator, "numerator", note), read_side(*denominator, "denominator", note)}, options);
  });
}

Answer failure(std::string message) {
  Answer failed;
  failed.result.status = Status::error;
  failed.result.message = std::move(message);
  return failed;
}

std::string text_of(const Answer& answer) {
  std::string text;
  writer::append_text(text, kPolynomial, answer.result);
  return text;
}

std::string text_of(const RatioResult& result) {
  std::string text;
  writer::append_ratio_text(text, kRatio, result);
  return text;
}

std::optional<std::string> plot_of(const Answer& answer) {
  if (answer.result.status == Status::error) return std::nullopt;
  std::vector<std::complex<double>> ordinary;
  std::string note;
  if (answer.source) ordinary = ordinary_roots(read(*answer.source, note));
  return writer::plot_svg({}, answer.result, ordinary);
}

std::optional<std::string> plot_of(const RatioResult& result) { return writer::plot_svg({}, result); }

}  // namespace multroot::python
