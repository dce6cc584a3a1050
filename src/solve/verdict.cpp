#include "solve/verdict.hpp"

#include <algorithm>

#include "solve/given_structure.hpp"
#include "solve/neighbours.hpp"
#include "solve/paper_method.hpp"
#include "solve/search.hpp"
#include "support/trace.hpp"

namespace multroot {
namespace {

constexpr int kMostRivals = 4;
/// A search cut short matters only if noise of this level could bring two roots together.
constexpr double kSafeRoom = 1e5;
/// GcdRoot's Sylvester matrices, and PejRoot on as many simple roots, are dense.
constexpr int kLargestPaperDegree = 2000;

Candidate with_bounds(const Judge& judge, Candidate c) {
  const double factor = judge.bound_factor(c);
  for (double& reach : c.reach) reach *= factor;
  return c;
}

/// What is wrong with c itself, whatever else fits; `diverged` if PejRoot found no fit.
std::string own_doubt(const Problem& problem, const Field& field, const Candidate& c, const char* diverged) {
  const Judge& judge = field.judge();
  const bool fits = judge.accepts(c, field.candidates());
  const double error = c.level * problem.relative_noise;
  if (!fits && !c.converged) return diverged;
  if (!fits || (c.level > kFitLevel && !problem.reading.open && !is_exact(problem.reading))) {
    return printed(
        "the structure %s %s: it needs errors of %.1e in the coefficients; if they can be that large, "
        "say so with --tolerance",
        describe_structure(c.guess.multiplicities).c_str(),
        fits ? "stands out, but does not quite fit" : "does not fit", error);
  }
  if (room(c) < judge.bound_factor(c)) {
    return is_exact(problem.reading)
               ? "the error bounds of some roots overlap: they are too ill-conditioned for 30-digit "
                 "arithmetic"
               : "the error bounds of some roots overlap, so the coefficients do not tell them apart; give "
                 "more digits, --exact if they are exact, or --multiplicities if you know them";
  }
  return c.converged ? "" : "the iteration did not converge";
}

std::string doubt_from_rivals(const Problem& problem, const Judge& judge, const Candidate& c,
                              std::span<const Candidate> rivals) {
  const auto coarse =
      std::ranges::find_if(rivals, [&](const Candidate& other) { return distinct(other) <= distinct(c); });
  if (coarse != rivals.end()) {
    return "the structure " + describe_structure(coarse->guess.multiplicities) +
           " fits too; give more digits, state their accuracy with --digits or --exact, or choose with "
           "--multiplicities";
  }
  const std::optional<Split> split = judge.suspect_split(c);
  if (!split) return "";
  const Complex z = shifted(rounded(c.guess.roots[split->root]), problem.p.x_exponent);
  const std::string place =
      z.imag() == 0 ? printed("%.4g", z.real()) : printed("%.4g%+.4gi", z.real(), z.imag());
  return printed(
      "the root of multiplicity %d near %s may be distinct roots about %.0e apart; give more digits, "
      "or --exact if they are exact",
      c.guess.multiplicities[split->root], place.c_str(),
      shifted(std::sqrt(2 * modulus(split->moment)), problem.p.x_exponent));
}

/// The verdict for c after a search, in which other structures may have done as well.
Verdict against_field(const Problem& problem, const Field& field, const Candidate& c) {
  const Judge& judge = field.judge();
  Verdict verdict{with_bounds(judge, c),
                  {},
                  own_doubt(problem, field, c, "the search gave up before it found a structure that fits")};
  for (const Candidate& other : field.candidates()) {
    if (judge.is_rival(other, c, field.candidates())) verdict.rivals.push_back(with_bounds(judge, other));
  }
  std::ranges::stable_sort(verdict.rivals, {}, &Candidate::level);
  verdict.rivals.resize(std::min<std::size_t>(verdict.rivals.size(), kMostRivals));

  const std::vector<int>& required = field.required();
  if (!required.empty() && sorted(c.guess.multiplicities) != required) {
    verdict.doubt = "the exact multiplicities are " + describe_structure(required) +
                    ", but 30-digit arithmetic could not place their roots";
  } else if (field.gave_up() && (!verdict.doubt.empty() || (!field.settled() && room(c) < kSafeRoom))) {
    verdict.doubt =
        "the search gave up at its limit of work, and some roots may be multiple; if you know the "
        "structure, give --multiplicities";
  } else if (verdict.doubt.empty()) {
    verdict.doubt = doubt_from_rivals(problem, judge, c, verdict.rivals);
  }
  return verdict;
}

Verdict by_paper(const Problem& problem, const Options& options, Field& field) {
  if (problem.p.degree > kLargestPaperDegree) {
    return {{}, {}, printed("--method paper stops at degree %d; leave it out", kLargestPaperDegree)};
  }
  const std::optional<Guess> start = gcd_guess(problem, options);
  if (!start)
    return {{}, {}, "GcdRoot found no structure; change its thresholds, or leave out --method paper"};
  Guess paper = refine_with_paper_weights(problem.p, *start, options);
  if (problem.p.real) symmetrize(paper);

  // The judge needs the fit weighted by the noise. The roots given are the paper's, with bounds that
  // cover the difference.
  field.insist(paper, "GcdRoot");
  try_neighbours(problem.p, field);
  Verdict verdict = against_field(problem, field, field.candidates().front());
  for (int i = 0; i < count(paper.roots); ++i) {
    verdict.answer.reach[i] += modulus(rounded(paper.roots[i] - verdict.answer.guess.roots[i]));
  }
  verdict.answer.guess = paper;
  return verdict;
}

}  // namespace

Verdict decide(const Problem& problem, const Options& options) {
  Field field(problem, options);
  if (!options.multiplicities.empty()) {
    const std::string obstacle = fit_given_structure(problem, options, field);
    if (!obstacle.empty()) return {{}, {}, obstacle};
    const Candidate& c = *std::ranges::min_element(field.candidates(), {}, &Candidate::level);
    const char* const diverged =
        options.start.empty()
            ? "PejRoot converged from no start that was tried; give one with --start"
            : "PejRoot did not converge from this start; give a closer --start, or leave it out";
    return {with_bounds(field.judge(), c), {}, own_doubt(problem, field, c, diverged)};
  }
  if (options.method == Method::paper) return by_paper(problem, options, field);
  search(problem, options, field);
  return against_field(problem, field, field.judge().best(field.candidates()));
}

}  // namespace multroot
