#include "question.hpp"

#include <string_view>
#include <utility>

#include "poly/written.hpp"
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

Polynomial read_text(const Source& source) {
  try {
    return read_polynomial(*source.text, {.ascending = source.ascending});
  } catch (const InputError& error) {
    throw InputError(source.generated ? by_coefficient(error.what()) : error.what());
  }
}

Polynomial read(const Source& source) {
  Polynomial polynomial = source.text ? read_text(source) : Polynomial(source.values);
  if (!source.exact && !source.single) return polynomial;
  WrittenPolynomial written = PolynomialAccess::written(polynomial);
  written.stated_exact = source.exact;
  written.stated_single = source.single;
  return PolynomialAccess::make(std::move(written));
}

Polynomial read_side(const Source& source, const std::string& side) {
  try {
    return read(source);
  } catch (const InputError& error) {
    throw InputError(side + ": " + error.what());
  }
}

void spell_options(std::string& message) {
  if (!message.empty()) message = writer::with_spellings(message, writer::FrontEnd::python);
}

void spell_options(Result& result) {
  spell_options(result.message);
  for (Alternative& alternative : result.alternatives) spell_options(alternative.note);
}

void spell_options(RatioResult& result) {
  spell_options(result.message);
  spell_options(result.numerator);
  spell_options(result.denominator);
}

/// What `compute` returns or throws, in Python's terms.
template <class Compute>
auto outcome(const Compute& compute) {
  std::string message;
  try {
    auto result = compute();
    if (result.status != Status::error) {
      spell_options(result);
      return result;
    }
    message = result.message;
  } catch (const InputError& error) {
    message = error.what();
  }
  spell_options(message);
  throw InputError(message);
}

}  // namespace

Answer answer(Source source, const Options& options) {
  Result result = outcome([&] { return solve(read(source), options); });
  return {std::move(result), std::move(source)};
}

RatioResult answer_ratio(const Source& numerator, const std::optional<Source>& denominator,
                         const Options& options) {
  return outcome([&] {
    if (denominator) {
      return solve_ratio({read_side(numerator, "numerator"), read_side(*denominator, "denominator")},
                         options);
    }
    return solve_ratio(read_ratio(numerator.text.value(), {.ascending = numerator.ascending}), options);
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
  if (answer.source) ordinary = ordinary_roots(read(*answer.source));
  return writer::plot_svg({}, answer.result, ordinary);
}

std::optional<std::string> plot_of(const RatioResult& result) { return writer::plot_svg({}, result); }

}  // namespace multroot::python
