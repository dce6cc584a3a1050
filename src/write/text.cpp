#include <fmt/core.h>

#include <array>

#include "write/escape.hpp"
#include "write/fractions.hpp"
#include "write/record.hpp"
#include "write/remarks.hpp"
#include "write/table.hpp"

namespace multroot::writer {
namespace {

/// "no roots", "1 distinct root" or "2 distinct roots".
std::string counted(std::size_t count, std::string_view noun) {
  if (count == 0) return fmt::format("no {}s", noun);
  return fmt::format("{} distinct {}{}", count, noun, count == 1 ? "" : "s");
}

void append_error(std::string& out, const Origin& origin, std::string_view message) {
  out += fmt::format("# {}: error: {}\n", title(origin), printable(message));
}

std::string assumed(const RatioResult& result) {
  const std::string& above = result.numerator.uncertainty.description;
  const std::string& below = result.denominator.uncertainty.description;
  return above == below ? above : fmt::format("numerator's {}; denominator's {}", above, below);
}

}  // namespace

std::string title(const Origin& origin) {
  std::string out = printable(origin.source);
  if (origin.id_kind != Origin::Id::none) out += " [" + printable(origin.id) + ']';
  return out;
}

std::string summary(const Result& result) {
  return fmt::format("degree {}, {}", result.degree, counted(result.roots.size(), "root"));
}

std::string summary(const RatioResult& result) {
  std::string text = counted(result.zeros.size(), "zero") + ", " + counted(result.poles.size(), "pole");
  if (!result.common.empty()) text += fmt::format(", {} cancelled", result.common.size());
  return text;
}

void append_text(std::string& out, const Origin& origin, const Result& result) {
  if (result.status == Status::error) return append_error(out, origin, result.message);
  out += fmt::format("# {}: {}; {}\n", title(origin), summary(result),
                     printable(result.uncertainty.description));
  append_table(out, std::array{Section{"", result.roots}});
  append_figures(out, "", result);
  append_enclosures(out, "root", result.roots);
  append_stability(out, "root", result.variable, result.stable);
  append_message(out, result.status, result.message);
  append_alternatives(out, "", result);
}

void append_ratio_text(std::string& out, const Origin& origin, const RatioResult& result) {
  if (result.status == Status::error) return append_error(out, origin, result.message);
  out += fmt::format("# {}: {}; {}\n", title(origin), summary(result), printable(assumed(result)));
  append_table(out, std::array{Section{"zeros", result.zeros}, Section{"poles", result.poles},
                               Section{"common", result.common}});
  append_fractions(out, result);
  append_stability(out, result.common.empty() ? "pole" : "pole, cancelled or not,", result.variable,
                   result.stable);
  append_figures(out, "numerator: ", result.numerator);
  append_figures(out, "denominator: ", result.denominator);
  append_enclosures(out, "zero", result.zeros);
  append_enclosures(out, "pole", result.poles);
  append_message(out, result.status, result.message);
  append_alternatives(out, "numerator's ", result.numerator);
  append_alternatives(out, "denominator's ", result.denominator);
}

}  // namespace multroot::writer
