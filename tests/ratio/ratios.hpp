// Ratios for tests, and the value of an answer at a point.
#pragma once

#include <string_view>
#include <vector>

#include "multroot/multroot.hpp"
#include "support/known.hpp"

namespace multroot::known {

inline RatioResult solved(std::string_view numerator, std::string_view denominator,
                          const Options& options = {}) {
  return solve_ratio({read_polynomial(numerator), read_polynomial(denominator)}, options);
}

inline Complex from_factors(const RatioResult& result, Complex x) {
  Complex value = result.gain;
  for (const Root& zero : result.zeros) value *= std::pow(x - zero.value, zero.multiplicity);
  for (const Root& pole : result.poles) value /= std::pow(x - pole.value, pole.multiplicity);
  return value;
}

inline Complex from_fractions(const RatioResult& result, Complex x) {
  const bool inverse = result.variable == Variable::z_inverse;
  Complex value = 0;
  for (int j = 0; j < count(result.direct); ++j) {
    value += result.direct[j] * std::pow(x, inverse ? -j : count(result.direct) - 1 - j);
  }
  for (const Term& term : result.terms) {
    value += term.coefficient / std::pow(inverse ? 1.0 - term.pole / x : x - term.pole, term.power);
  }
  return value;
}

inline std::vector<Complex> term_coefficients(const RatioResult& result) {
  std::vector<Complex> list;
  for (const Term& term : result.terms) list.push_back(term.coefficient);
  return list;
}

}  // namespace multroot::known
