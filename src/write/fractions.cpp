#include "write/fractions.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <vector>

#include "number/scalar.hpp"
#include "write/number.hpp"
#include "write/table.hpp"

namespace multroot::writer {
namespace {

/// A formula shows about ten digits at most. JSON has them all.
constexpr double kFinestError = 1e-7;

/// With the digits that `error` supports and two more, less the zeros that end them.
Printed shortened(Complex z, double error) {
  Printed printed = print_at(z, last_place({z, 1, error}));
  for (std::string* part : {&printed.re, &printed.im}) {
    if (part->find('.') == std::string::npos) continue;
    const std::size_t end = std::min(part->find('e'), part->size());
    const std::size_t last = part->find_last_not_of('0', end - 1);
    const std::size_t kept = (*part)[last] == '.' ? last : last + 1;
    part->erase(kept, end - kept);
  }
  return printed;
}

Printed in_formula(Complex z, double error = 0) {
  return shortened(z, std::max(error, kFinestError * largest_part(z)));
}

std::string negated(const std::string& number) {
  return number.starts_with('-') ? number.substr(1) : '-' + number;
}

/// " + 2" or " - 2".
std::string signed_text(const std::string& number) {
  return number.starts_with('-') ? " - " + number.substr(1) : " + " + number;
}

/// A factor with its sign before it: " - 2", " + 3i" or " - (1 - 2i)".
std::string signed_factor(const Printed& z) {
  if (z.im == "0") return signed_text(z.re);
  if (z.re == "0") return signed_text(z.im) + 'i';
  if (!z.re.starts_with('-')) return fmt::format(" + ({}{}i)", z.re, signed_text(z.im));
  return fmt::format(" - ({}{}i)", z.re.substr(1), signed_text(negated(z.im)));
}

/// The same before a power of the variable, where a factor 1 is left out.
std::string signed_product(const Printed& z, std::string_view power) {
  std::string factor = signed_factor(z);
  if (power.empty()) return factor;
  return (factor.ends_with(" 1") ? factor.substr(0, factor.size() - 1) : factor + ' ') + std::string(power);
}

std::string raised(std::string_view base, int power) {
  if (power == 0) return "";
  return power == 1 ? std::string(base) : fmt::format("{}^{}", base, power);
}

std::string_view letter(const RatioResult& result) {
  if (!result.variable) return "x";
  return *result.variable == Variable::s ? "s" : "z";
}

/// "(s + 1 - 2i)", or "(1 - 0.5 z^-1)".
std::string linear_factor(const RatioResult& result, const Root& pole) {
  const double error = std::max(pole.error_bound, kFinestError * largest_part(pole.value));
  const Printed constant = shortened(-pole.value, std::min(error, telling_error(pole, result.poles)));
  if (result.variable == Variable::z_inverse) return "(1" + signed_product(constant, "z^-1") + ')';
  if (pole.value == 0.0) return std::string(letter(result));
  return fmt::format("({}{}{})", letter(result), constant.re == "0" ? "" : signed_text(constant.re),
                     constant.im == "0" ? "" : signed_text(constant.im) + 'i');
}

/// That of the gain, which sets the digits shown of the numbers that have no bound of their own.
double relative_error(const RatioResult& result) {
  return result.numerator.uncertainty.relative + result.denominator.uncertainty.relative;
}

std::string polynomial_part(const RatioResult& result) {
  std::string text;
  for (int j = 0; j < count(result.direct); ++j) {
    if (result.direct[j] == 0.0) continue;
    const int power = result.variable == Variable::z_inverse ? -j : count(result.direct) - 1 - j;
    const Printed coefficient =
        in_formula(result.direct[j], relative_error(result) * modulus(result.direct[j]));
    text += signed_product(coefficient, raised(letter(result), power));
  }
  return text;
}

struct Line {
  std::string formula;
  std::string bound;
};

std::vector<Line> lines_of(const RatioResult& result) {
  std::vector<Line> lines;
  if (std::string part = polynomial_part(result); !part.empty()) lines.push_back({std::move(part), ""});
  auto term = result.terms.begin();
  for (const Root& pole : result.poles) {
    const std::string factor = linear_factor(result, pole);
    for (; term != result.terms.end() && term->pole == pole.value; ++term) {
      const Printed coefficient = in_formula(term->coefficient, term->error_bound);
      lines.push_back({signed_factor(coefficient) + '/' + raised(factor, term->power),
                       rounded_up(term->error_bound + coefficient.distance)});
    }
  }
  return lines;
}

}  // namespace

void append_fractions(std::string& out, const RatioResult& result) {
  const Printed gain = in_formula(result.gain, relative_error(result) * modulus(result.gain));
  out += fmt::format("# gain {}{}\n", gain.re, gain.im == "0" ? "" : signed_text(gain.im) + 'i');
  std::vector<Line> lines = lines_of(result);
  if (lines.empty()) return;
  if (lines.front().formula.starts_with(" +")) lines.front().formula[1] = ' ';
  std::size_t width = 0;
  for (const Line& line : lines) width = std::max(width, line.bound.empty() ? 0 : line.formula.size());
  out += "# partial fractions\n";
  for (const auto& [formula, bound] : lines) {
    out += bound.empty() ? fmt::format("# {}\n", formula)
                         : fmt::format("# {:{}}   error bound {}\n", formula, width, bound);
  }
}

}  // namespace multroot::writer
