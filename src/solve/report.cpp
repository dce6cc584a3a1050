#include "solve/report.hpp"

#include <algorithm>

#include "pejroot/figures.hpp"
#include "support/trace.hpp"

namespace multroot {
namespace {

using Kind = Uncertainty::Kind;

/// The double nearest to z, with a part dropped that is dust beside the other and within the bound.
Complex printable(const ComplexDoubleDouble& z, double bound) {
  const Complex value = rounded(z);
  const double dust = std::min(std::max(bound, 0x1p-90 * largest_part(value)), 0x1p-60 * largest_part(value));
  return {std::abs(value.real()) <= dust ? 0 : value.real(),
          std::abs(value.imag()) <= dust ? 0 : value.imag()};
}

/// A candidate's roots as they are printed, and the same in the scaled variable.
struct Printed {
  std::vector<Root> roots;
  Guess guess;
  bool representable = true;
};

Printed print_roots(const Problem& problem, const Candidate& c) {
  Printed printed{{}, c.guess};
  printed.roots.reserve(c.guess.roots.size() + 1);
  for (int i = 0; i < distinct(c); ++i) {
    const Complex scaled = printable(c.guess.roots[i], c.reach[i]);
    const Complex value = shifted(scaled, problem.p.x_exponent) + Complex(0, 0);  // -0 + 0 is 0
    const double bound = c.reach[i] + modulus(rounded(c.guess.roots[i] - to_double_double(scaled)));
    printed.guess.roots[i] = to_double_double(scaled);
    printed.roots.push_back(
        {value, c.guess.multiplicities[i],
         std::max(shifted(bound, problem.p.x_exponent), std::numeric_limits<double>::denorm_min())});
    printed.representable = printed.representable && (scaled == 0.0 || std::isnormal(largest_part(value)));
  }
  if (problem.zeros > 0) printed.roots.push_back({0, problem.zeros, 0});
  std::ranges::sort(printed.roots, {},
                    [](const Root& r) { return std::pair(r.value.real(), r.value.imag()); });
  return printed;
}

std::string describe(const Reading& reading, int digits) {
  const std::string taken = reading.given ? "coefficients given as " : "coefficients taken as ";
  const char* const plural = digits == 1 ? "" : "s";
  switch (reading.kind) {
    case Kind::exact:
      return taken + "exact";
    case Kind::double_precision:
      return taken + "doubles";
    case Kind::single_precision:
      return taken + "single-precision floats";
    case Kind::significant_digits:
      return taken + printed("rounded to %d digit%s", digits, plural);
    case Kind::decimals:
      return taken + printed("rounded to %d decimal%s", digits, plural);
    case Kind::tolerance:
      return taken + printed("good to %.2g of their size", reading.floor);
    case Kind::per_coefficient:
      break;
  }
  return taken + "good to their own uncertainties";
}

/// `level` is the noise that the answer showed, where that is more than was assumed.
Uncertainty describe_uncertainty(const Problem& problem, double level) {
  const Reading& reading = problem.reading;
  int digits = reading.kind == Kind::significant_digits ? reading.digits : 0;
  if (reading.kind == Kind::decimals) digits = -reading.place.value_or(0);
  Uncertainty uncertainty{reading.kind, reading.given, digits,
                          is_exact(reading) ? 0 : level * problem.relative_noise, describe(reading, digits)};
  if (level > 1) uncertainty.description += printed(" with errors of %.0e", uncertainty.relative);
  return uncertainty;
}

}  // namespace

Result report(const Problem& problem, const Verdict& verdict) {
  const Candidate& answer = verdict.answer;
  const double level =
      problem.reading.open && answer.level > kFitLevel && verdict.doubt.empty() ? answer.level : 1;
  Result result;
  result.degree = problem.p.degree + problem.zeros;
  result.uncertainty = describe_uncertainty(problem, level);
  result.message = verdict.doubt;
  Printed shown = print_roots(problem, answer);
  if (!shown.representable) result.message = "a root lies outside the range of a double; scale the variable";
  if (!shown.representable || (problem.p.degree > 0 && distinct(answer) == 0)) {
    result.status = Status::error;
    return result;
  }
  result.status = verdict.doubt.empty() ? Status::ok : Status::uncertain;
  result.roots = std::move(shown.roots);

  const Figures figures(problem.p, problem.zeros, shown.guess);
  result.backward_error = figures.backward_error();
  result.condition_number = figures.condition_number(answer.evaluations);
  const double input_error = is_exact(problem.reading) ? 0 : level * figures.uncertainty();
  result.forward_error = std::isinf(result.condition_number)
                             ? kInfinity
                             : 2 * result.condition_number * std::max(result.backward_error, input_error);

  for (const Candidate& rival : verdict.rivals) {
    Printed other = print_roots(problem, rival);
    result.alternatives.push_back(
        {std::move(other.roots), Figures(problem.p, problem.zeros, other.guess).backward_error(),
         rival.level > 0
             ? printed("fits with errors of %.1e in the coefficients", rival.level * problem.relative_noise)
             : "fits the coefficients as written"});
  }
  return result;
}

}  // namespace multroot
