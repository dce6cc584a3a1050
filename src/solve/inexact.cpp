#include "solve/inexact.hpp"

#include <algorithm>
#include <deque>
#include <utility>

#include "noise/observe.hpp"
#include "noise/spelling.hpp"
#include "routes/given.hpp"
#include "routes/neighbours.hpp"
#include "routes/paper.hpp"
#include "routes/search.hpp"
#include "select/doubt.hpp"
#include "solve/report.hpp"
#include "support/deadline.hpp"
#include "support/trace.hpp"

namespace multroot {
namespace {

/// Scaled roots beyond this, or its reciprocal, leave a double no room for the arithmetic on them.
constexpr double kLargestRadius = 0x1p1000;
/// A search cut short matters only if some roots are fewer bounds apart than this.
constexpr double kSafeSeparation = 1e5;
/// GcdRoot's Sylvester matrices, and PejRoot on as many simple roots, are dense.
constexpr int kLargestPaperDegree = 2000;

bool spans_too_much(const ScaledPolynomial& p) {
  return p.degree > 0 && !(p.radii.front() < kLargestRadius && p.radii.back() > 1 / kLargestRadius);
}

const SimpleRoots* simple_roots_if_found(Proposals& proposals) {
  return proposals.has_simple() ? &proposals.simple().found() : nullptr;
}

std::string doubt_after_search(const Proposals& proposals, const Choice& choice, const BoundedRoots& roots,
                               const Limits& limits) {
  std::string text = doubt(choice, roots, limits);
  const Candidate& answer = *choice.answer;
  if (!proposals.gave_up() && answer.fit->converged) return text;
  const bool may_have_missed =
      !text.empty() || (!proposals.settled() && separation(*answer.fit, roots.bounds) < kSafeSeparation);
  if (!may_have_missed) return text;
  if (is_past_deadline()) return "the time limit ended the search, and this is the best answer so far";
  if (!proposals.gave_up()) return text;
  return "the search gave up at its limit of work, and some roots may be multiple; state the multiplicities "
         "if you know them";
}

Result by_search(const std::deque<Observation>& observations, const Options& options) {
  std::deque<Proposals> searches;
  std::vector<const Candidate*> all;
  for (const Observation& observation : observations) {
    Proposals& proposals = searches.emplace_back(observation, options);
    search(proposals);
    all.insert(all.end(), proposals.candidates().begin(), proposals.candidates().end());
  }
  const Choice choice = choose(all);
  Proposals& proposals =
      choice.answer->observation == &observations.front() ? searches.front() : searches.back();
  const Limits limits = cover_if_true(choice);
  const BoundedRoots roots = bound_roots(*choice.answer, limits);
  return report(choice, roots, doubt_after_search(proposals, choice, roots, limits),
                simple_roots_if_found(proposals), options);
}

Result by_given_structure(const Observation& observation, const Options& options) {
  Proposals proposals(observation, options);
  if (std::string obstacle = fit_given_structure(observation, proposals); !obstacle.empty()) {
    return refusal(observation, std::move(obstacle));
  }
  const Candidate* const best = &strongest(proposals.candidates());
  const Choice choice = choose(std::span(&best, 1));
  const Limits limits = cover_if_true(choice);
  const BoundedRoots roots = bound_roots(*best, limits);
  return report(choice, roots, doubt_of_given(choice, roots, limits), simple_roots_if_found(proposals),
                options);
}

Result by_paper(const Observation& observation, const Options& options) {
  const ScaledPolynomial& p = observation.p;
  if (p.degree > kLargestPaperDegree) {
    return refusal(observation,
                   printed("the paper's method stops at degree %d; leave it out", kLargestPaperDegree));
  }
  const std::optional<Guess> start = gcd_guess(p, options);
  if (!start) {
    return refusal(observation,
                   "GcdRoot found no structure; change its thresholds, or leave out the paper's method");
  }
  Proposals proposals(observation, options);
  Guess paper = refine_with_paper_weights(proposals.p(), *start, options);
  if (p.real) symmetrize(paper);

  // The evidence needs the fit weighted by the noise. The roots given are the paper's, with bounds that cover
  // the difference.
  const Candidate& answer = proposals.insist(paper, "GcdRoot");
  try_neighbours(proposals);
  const Choice choice = judge(answer, proposals.candidates());
  const Limits limits = cover_if_true(choice);
  BoundedRoots roots = bound_roots(answer, limits);
  for (int i = 0; i < count(paper.roots); ++i)
    roots.bounds[i] += modulus(rounded(paper.roots[i] - roots.guess.roots[i]));
  roots.guess = std::move(paper);
  return report(choice, roots,
                fits(answer) ? doubt(choice, roots, limits) : doubt_of_given(choice, roots, limits),
                simple_roots_if_found(proposals), options);
}

}  // namespace

Result solve_inexact(const WrittenPolynomial& written, const Options& options) {
  const std::deque<Observation> observations = observe(written, options);
  const Observation& whole = observations.front();
  if (spans_too_much(whole.p))
    return refusal(whole, "the sizes of the roots span more than the range of a double; ask for a precision");
  if (whole.p.degree > 0 && !options.multiplicities.empty()) return by_given_structure(whole, options);
  if (whole.p.degree > 0 && options.method == Method::paper) return by_paper(whole, options);
  return by_search(observations, options);
}

std::optional<Result> solve_if_rounded_doubles(const WrittenPolynomial& written, const Options& options) {
  if (options.exact || written.stated_exact || !are_rounded_integers(written)) return std::nullopt;
  Result result = solve_inexact(written, options);
  const auto is_multiple = [](const Root& root) { return root.multiplicity > 1 && root.value != 0.0; };
  if (result.status != Status::ok || std::ranges::none_of(result.roots, is_multiple)) return std::nullopt;
  return result;
}

}  // namespace multroot
