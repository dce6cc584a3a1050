#include "solve/exact_input.hpp"

#include <algorithm>

#include "solve/exact_report.hpp"

namespace multroot {
namespace {

bool is_whole_or_fraction(const Coefficient& c) {
  return c.re.notation != Numeral::Notation::decimal && c.im.notation != Numeral::Notation::decimal;
}

}  // namespace

bool is_exact_input(const WrittenPolynomial& written, const Options& options) {
  if (options.digits || options.tolerance || !options.uncertainties.empty()) return false;
  if (options.exact || written.stated_exact) return !has_irrational(written);
  if (written.stated_digits || written.stated_single || !written.carried_errors.empty()) return false;
  return std::ranges::all_of(written.coefficients, is_whole_or_fraction);
}

std::optional<Result> solve_exact(const WrittenPolynomial& written, const Options& options) {
  std::optional<IntegerPolynomial> p = integer_polynomial(written);
  if (!p) return std::nullopt;
  Result result;
  result.degree = degree(*p);
  result.uncertainty.given = options.exact || written.stated_exact;
  result.uncertainty.description =
      result.uncertainty.given ? "coefficients given as exact" : "coefficients taken as exact";
  const int zeros = remove_zero_roots(*p);
  const ScaledPolynomial scaled = make_scaled(to_extended(*p));
  std::optional<exact::ExactRoots> found = exact::exact_roots(std::move(*p), options);
  if (!found) return std::nullopt;
  report_exact_roots(scaled, zeros, std::move(*found), options, result);
  return result;
}

}  // namespace multroot
