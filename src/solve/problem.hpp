// A written polynomial under one reading of its digits, ready for the numerical code.
#pragma once

#include <span>

#include "poly/scaled.hpp"
#include "solve/reading.hpp"

namespace multroot {

struct Problem {
  /// The coefficients from the first to the last that is not zero.
  std::span<const Coefficient> written;
  /// The multiplicity of the root at zero, which p leaves out.
  int zeros = 0;
  Reading reading;
  ScaledPolynomial p;
  /// The largest noise as a part of the Newton polygon.
  double relative_noise = 0;
};

/// The result refers to `written`.
Problem make_problem(const WrittenPolynomial& written, const Reading& reading);

inline ExtendedComplex value_of(const Coefficient& c) { return make_complex(c.re.value, c.im.value); }

/// Calls `use` with a span of the monic coefficients in the user's variable, of double if they are real
/// and else of Complex. Gives an empty result instead for a constant, or if doubles cannot hold them.
template <class Use>
auto with_monic_coefficients(const Problem& problem, const Use& use)
    -> decltype(use(std::span<const double>())) {
  std::vector<Complex> monic;
  std::vector<double> real;
  for (const Coefficient& c : problem.written) {
    monic.push_back(rounded(in_units(value_of(c) / value_of(problem.written.front()))));
    real.push_back(monic.back().real());
    if (!is_finite(monic.back())) return {};
  }
  if (monic.size() < 2 || monic.back() == 0.0) return {};
  return problem.p.real ? use(std::span<const double>(real)) : use(std::span<const Complex>(monic));
}

}  // namespace multroot
