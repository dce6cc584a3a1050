#include "ratio/partial_fractions.hpp"

#include <algorithm>

#include "ratio/series.hpp"
#include "support/progress.hpp"

namespace multroot {
namespace {

/// The series about one pole p of multiplicity n. Its coefficient j belongs to the term of power n - j.
///
/// In x, with t = x - p, it is that of gain * prod (p - q + t)^e over the other roots q, where e is the
/// multiplicity of a zero or minus that of a pole. In 1/x, with t = 1 - p/x, each 1 - q/x is (p - q + q t)/p,
/// so it is that of gain * p^-n * (1 - t)^(poles - zeros) * prod (p - q + q t)^e.
class Expansion {
 public:
  Expansion(const ZerosPolesGain& ratio, const Root& pole)
      : ratio_(ratio),
        pole_(pole),
        unit_(unit_exponent()),
        series_(pole.multiplicity, gain(), ratio.gain.exponent) {
    for (const Root& zero : ratio.zeros) series_.multiply(factor_of(zero), zero.multiplicity);
    for (const Root& other : ratio.poles) {
      if (&other != &pole) series_.multiply(factor_of(other), -other.multiplicity);
    }
    if (!ratio.inverse) return;
    series_.multiply({{1}, {-shifted(1.0, unit_)}}, total_order(ratio.poles) - total_order(ratio.zeros));
    series_.multiply({{pole.value, pole.error_bound}, {}}, -pole.multiplicity);
  }

  [[nodiscard]] Term term(int power) const {
    const int j = pole_.multiplicity - power;
    auto [coefficient, bound] = series_.coefficient(j, -j * unit_);
    if (ratio_.real && pole_.value.imag() == 0) coefficient.imag(0);
    return {pole_.value, power, coefficient + Complex(0, 0), bound};  // -0 + 0 is 0
  }

 private:
  [[nodiscard]] Ball gain() const {
    const Complex mantissa = rounded(ratio_.gain.mantissa);
    return {mantissa, (ratio_.gain_error + kUnitRoundoff) * modulus(mantissa)};
  }

  /// t is counted in units of about the distance to the next root, so that the coefficients are of one size.
  [[nodiscard]] int unit_exponent() const {
    if (pole_.multiplicity == 1) return 0;
    double nearest = kInfinity;
    for (const std::span<const Root> roots : {ratio_.zeros, ratio_.poles}) {
      for (const Root& root : roots) {
        if (root.value != pole_.value) nearest = std::min(nearest, modulus(root.value - pole_.value));
      }
    }
    if (ratio_.inverse) nearest = std::min(1.0, nearest / modulus(pole_.value));
    return std::isnormal(nearest) ? binary_exponent(nearest) : 0;
  }

  [[nodiscard]] LinearFactor factor_of(const Root& root) const {
    const Complex gap = pole_.value - root.value;
    const Ball constant{gap, pole_.error_bound + root.error_bound + 2 * kUnitRoundoff * largest_part(gap)};
    if (!ratio_.inverse) return {constant, {shifted(1.0, unit_)}};
    return {constant, {shifted(root.value, unit_), shifted(root.error_bound, unit_)}};
  }

  const ZerosPolesGain& ratio_;
  const Root& pole_;
  int unit_;
  Series series_;
};

/// The terms of a real ratio at the conjugate of this pole, if they are among those made so far.
std::span<const Term> mirror_terms(const std::vector<Term>& terms, const Root& pole) {
  for (int end = count(terms); end > 0 && terms[end - 1].pole.real() == pole.value.real(); --end) {
    if (terms[end - 1].pole == std::conj(pole.value) && terms[end - 1].power == pole.multiplicity) {
      return std::span(terms).subspan(end - pole.multiplicity, pole.multiplicity);
    }
  }
  return {};
}

}  // namespace

int total_order(std::span<const Root> roots) {
  int order = 0;
  for (const Root& root : roots) order += root.multiplicity;
  return order;
}

std::vector<Term> partial_fractions(const ZerosPolesGain& ratio, const Options& options) {
  const int total = total_order(ratio.poles);
  std::vector<Term> terms;
  terms.reserve(total);  // so that a span of mirror terms stays valid
  for (const Root& pole : ratio.poles) {
    if (ratio.inverse && pole.value == 0.0) continue;
    report_progress(options, total, "partial fractions", static_cast<double>(count(terms)) / total);
    const auto mirror = ratio.real && pole.value.imag() > 0 ? mirror_terms(terms, pole) : std::span<Term>();
    for (const Term& term : mirror) {
      terms.push_back(
          {pole.value, term.power, std::conj(term.coefficient) + Complex(0, 0), term.error_bound});
    }
    if (!mirror.empty()) continue;
    const Expansion expansion(ratio, pole);
    for (int power = 1; power <= pole.multiplicity; ++power) terms.push_back(expansion.term(power));
  }
  return terms;
}

}  // namespace multroot
