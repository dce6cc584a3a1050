#include "solve/report.hpp"

#include <algorithm>
#include <utility>

#include "enclose/enclose.hpp"
#include "pejroot/figures.hpp"
#include "select/doubt.hpp"

namespace multroot {
namespace {

/// The double nearest to z, with a part dropped that is dust beside the other and within the bound.
Complex printable(const ComplexDoubleDouble& z, double bound) {
  const Complex value = rounded(z);
  const double dust = std::min(std::max(bound, 0x1p-90 * largest_part(value)), 0x1p-60 * largest_part(value));
  return {std::abs(value.real()) <= dust ? 0 : value.real(),
          std::abs(value.imag()) <= dust ? 0 : value.imag()};
}

/// Roots as they are printed, and the same in the scaled variable.
struct Printed {
  std::vector<Root> roots;
  Guess guess;
  bool representable = true;
};

/// The root at zero comes last.
Printed print_roots(const Observation& observation, const BoundedRoots& bounded) {
  const int x_exponent = observation.p.x_exponent;
  Printed printed{{}, bounded.guess};
  printed.roots.reserve(bounded.bounds.size() + 1);
  for (int i = 0; i < count(bounded.bounds); ++i) {
    const Complex scaled = printable(bounded.guess.roots[i], bounded.bounds[i]);
    const Complex value = shifted(scaled, x_exponent) + Complex(0, 0);  // -0 + 0 is 0
    printed.guess.roots[i] = to_double_double(scaled);
    // The shortest decimal for a double lies within half a unit in its last place.
    const double rounding =
        modulus(rounded(bounded.guess.roots[i] - printed.guess.roots[i])) + kUnitRoundoff * modulus(scaled);
    const double bound = shifted(bounded.bounds[i] + rounding, x_exponent);
    printed.roots.push_back(
        {value, bounded.guess.multiplicities[i], std::max(bound, std::numeric_limits<double>::denorm_min())});
    printed.representable = printed.representable && (scaled == 0.0 || std::isnormal(largest_part(value)));
  }
  if (observation.zeros > 0)
    printed.roots.push_back({0, observation.zeros, shifted(bounded.bound_at_zero, x_exponent)});
  return printed;
}

void add_enclosures(const ScaledPolynomial& p, const Guess& fit, const EndZeros& ends,
                    const SimpleRoots* simple, int threads, std::vector<Root>& roots) {
  std::vector<Complex> values(fit.roots.size());
  for (int i = 0; i < count(values); ++i) values[i] = roots[i].value;
  const Enclosures discs = enclose(p, fit, values, ends, simple, threads);
  for (int i = 0; i < count(roots); ++i)
    roots[i].enclosure = i < count(values) ? discs.radii[i] : discs.at_zero;
}

std::vector<Root> sorted(std::vector<Root> roots) {
  std::ranges::sort(roots, {}, [](const Root& r) { return std::pair(r.value.real(), r.value.imag()); });
  return roots;
}

Alternative alternative_of(const Rival& rival, const Choice& choice, const Limits& limits) {
  const Candidate& c = *rival.candidate;
  const Observation& observation = *c.observation;
  const bool covered = &observation == choice.answer->observation;
  const BoundedRoots bounded = bound_roots(c, covered ? limits : cover(std::span(&c.model, 1)));
  Printed printed = print_roots(observation, bounded);
  const double backward_error = Figures(observation.p, observation.zeros, printed.guess).backward_error();
  return {sorted(std::move(printed.roots)), std::hypot(backward_error, observation.dropped),
          note(rival, choice)};
}

}  // namespace

Result refusal(const Observation& observation, std::string reason) {
  Result result;
  result.status = Status::error;
  result.message = std::move(reason);
  result.degree = observation.p.degree + observation.zeros;
  return result;
}

Result report(const Choice& choice, const BoundedRoots& roots, std::string doubt, const SimpleRoots* simple,
              const Options& options) {
  const Observation& observation = *choice.answer->observation;
  Printed printed = print_roots(observation, roots);
  if (!printed.representable) {
    return refusal(observation,
                   "a root lies outside the range of a double; ask for a precision, or scale the variable");
  }
  const Limits limits = cover_all(choice);
  ScaledPolynomial p = observation.p;
  p.noise = limits.each;
  add_enclosures(p, roots.guess, limits.ends, simple, options.threads, printed.roots);

  Result result;
  result.status = doubt.empty() ? Status::ok : Status::uncertain;
  result.message = std::move(doubt);
  result.degree = p.degree + observation.zeros;
  result.roots = sorted(std::move(printed.roots));
  result.uncertainty = describe_uncertainty(choice, limits);

  const Figures figures(p, observation.zeros, printed.guess);
  result.backward_error = std::hypot(figures.backward_error(), observation.dropped);
  result.relative_backward_error = figures.relative_backward_error();
  result.condition_number = figures.condition_number();
  // Equation (19), with the error in the data no less than the residual shows.
  const double input_error = result.uncertainty.kind == Uncertainty::Kind::exact ? 0 : figures.uncertainty();
  result.forward_error = std::isinf(result.condition_number)
                             ? kInfinity
                             : 2 * result.condition_number * std::max(result.backward_error, input_error);
  for (const Rival& rival : choice.rivals)
    result.alternatives.push_back(alternative_of(rival, choice, limits));
  return result;
}

}  // namespace multroot
