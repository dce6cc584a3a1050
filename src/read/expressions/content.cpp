#include "read/expressions/content.hpp"

#include <algorithm>
#include <utility>

#include "read/numbers/uncertainty.hpp"
#include "read/text/cursor.hpp"
#include "read/text/limits.hpp"

namespace multroot::reading {
namespace {

/// The lowest and the highest power that the writer used anywhere, with 0 between them.
struct PowerRange {
  int lowest = 0;
  int highest = 0;
};

PowerRange powers_in(const Fraction& value) {
  PowerRange range;
  for (const Product* side : {&value.top, &value.bottom}) {
    range = {std::min(range.lowest, side->shift), std::max(range.highest, side->shift)};
    for (const Factor& factor : side->factors) {
      range = {std::min(range.lowest, lowest_power(factor.terms)),
               std::max(range.highest, highest_power(factor.terms))};
    }
  }
  return range;
}

/// Multiplies both sides by the least power of the variable that leaves no negative power.
void clear_negative_powers(Fraction& value) {
  for (Product* side : {&value.top, &value.bottom}) {
    for (Factor& factor : side->factors) {
      const int lowest = std::min(lowest_power(factor.terms), 0);
      if (lowest == 0) continue;
      SparsePolynomial moved;
      for (auto& [power, c] : factor.terms) moved.emplace_hint(moved.end(), power - lowest, std::move(c));
      factor.terms = std::move(moved);
      side->shift += lowest * factor.power;
    }
  }
  const int lowest = std::min({value.top.shift, value.bottom.shift, 0});
  value.top.shift -= lowest;
  value.bottom.shift -= lowest;
}

/// From the highest power down; for z^-1 that is from the constant term on.
WrittenPolynomial to_written(const SparsePolynomial& terms, std::optional<Variable> variable) {
  const int highest = std::max(highest_power(terms), 0);
  WrittenPolynomial written{.coefficients = {}, .variable = variable, .expression = true};
  written.coefficients.resize(static_cast<std::size_t>(highest - std::min(lowest_power(terms), 0)) + 1);
  for (const auto& [power, c] : terms) written.coefficients[static_cast<std::size_t>(highest - power)] = c;
  return written;
}

void add_factor(WrittenPolynomial& product, const SparsePolynomial& terms, int power) {
  WrittenPolynomial written = to_written(terms, product.variable);
  record_carried_errors(written);
  Polynomial factor = PolynomialAccess::make(std::move(written));
  if (factor.degree() > 0) product.factors.push_back({std::move(factor), power});
}

/// Whether the text is more than one sum of terms, perhaps in brackets or with a sign.
bool is_factored(const Product& p) {
  if (p.factors.size() != 1) return !p.factors.empty();
  return p.factors.front().power > 1 || p.shift != 0 || !is_unit(p.scale.re) || !is_absent(p.scale.im);
}

WrittenPolynomial to_written(const Product& p, std::optional<Variable> variable, Arithmetic& arithmetic) {
  check_power(arithmetic.place(), p.shift);
  WrittenPolynomial written = to_written(expand(p, arithmetic), variable);
  const bool zero =
      std::ranges::all_of(written.coefficients, [](const Coefficient& c) { return is_zero(c); });
  if (zero || !is_factored(p)) return written;
  if (p.shift > 0) add_factor(written, {{1, one()}}, p.shift);
  for (const Factor& factor : p.factors) add_factor(written, factor.terms, factor.power);
  return written;
}

}  // namespace

Content to_content(Fraction value, std::string_view name, bool equation, Arithmetic& arithmetic) {
  std::optional<Variable> variable;
  if (is_one_of(name, {"s"})) variable = Variable::s;
  if (is_one_of(name, {"z"})) variable = Variable::z;
  const PowerRange powers = powers_in(value);
  const bool delays = variable == Variable::z && powers.lowest < 0 && powers.highest == 0;
  if (delays && (!equation || is_constant(value.bottom))) {
    variable = Variable::z_inverse;
  } else {
    clear_negative_powers(value);
  }
  if (is_constant(value.bottom)) {
    value.top.scale = arithmetic.quotient(value.top.scale, value.bottom.scale);
    return {to_written(value.top, variable, arithmetic)};
  }
  if (equation) variable.reset();
  return {to_written(value.top, variable, arithmetic), to_written(value.bottom, variable, arithmetic)};
}

}  // namespace multroot::reading
