#include "solve/field.hpp"

#include <algorithm>
#include <utility>

#include "support/trace.hpp"

namespace multroot {
namespace {

/// In floating-point operations: two or three seconds in all, and as much again for a single piece of work.
constexpr double kBudget = 4e10;
constexpr double kLargestPiece = 7e10;

}  // namespace

Field::Field(const Problem& problem, const Options& options)
    : p_(problem.p), options_(options), judge_(problem) {}

bool Field::afford(double operations) {
  if (spent_ > kBudget || operations > kLargestPiece) {
    if (!gave_up_)
      trace(options_, "out of budget: %.1e operations spent, %.1e more asked", spent_, operations);
    gave_up_ = true;
    return false;
  }
  spent_ += operations;
  if (options_.progress && spent_ > kBudget / 100) {
    options_.progress("searching for the structure", std::min(1.0, spent_ / kBudget));
  }
  return true;
}

int Field::most_roots() const {
  int most = p_.degree - 1;
  for (const Candidate& c : candidates_) {
    if (judge_.accepts(c, candidates_)) most = std::min(most, judge_.most_roots_against(c));
  }
  return most;
}

double Field::cost_of_step(int distinct) const {
  const double n = p_.degree;
  return 8 * n * distinct * distinct + (p_.plain ? 15 : 200) * n * n;
}

bool Field::propose(Guess guess, const char* route) {
  if (count(guess.roots) == p_.degree) return settled_;
  if (!required_.empty() && sorted(guess.multiplicities) != required_) return settled_;
  if (p_.real && !symmetrize(guess)) return settled_;
  const auto is_known = [&](const Candidate& c) { return c.converged && same_structure(c, guess); };
  const double cost = cost_of_step(count(guess.roots));
  if (std::ranges::any_of(candidates_, is_known) || !afford(cost)) return settled_;
  const Refinement refinement = pej_root(p_, std::move(guess), options_);
  spent_ += cost * refinement.steps;
  admit(refinement, route, false);
  return settled_;
}

void Field::insist(Guess guess, const char* route) {
  admit(pej_root(p_, std::move(guess), options_), route, true);
}

void Field::admit(const Refinement& refinement, const char* route, bool measure_anyway) {
  Candidate c{refinement.guess, level_of(refinement.residual), refinement.converged};
  const bool matters = c.level <= judge_.highest_level(distinct(c));
  if (p_.real && (matters || c.converged)) symmetrize(c.guess);

  if (matters || measure_anyway) {
    measure(p_, refinement, c);
  } else {
    c.neighbours = nearest_neighbours(rounded(c.guess.roots));
    c.reach.assign(c.guess.roots.size(), kInfinity);
  }
  if (options_.trace) {
    const char* verdict =
        !matters ? "too large a misfit" : (judge_.accepts(c, candidates_) ? "fits" : "in doubt");
    trace(options_, "%s: %s misses by %.2g times the noise%s, room %.2g: %s", route,
          describe_structure(c.guess.multiplicities).c_str(), c.level, c.converged ? "" : " (not converged)",
          room(c), verdict);
  }
  settled_ = settled_ || judge_.is_settled(c);
  const auto twin = std::ranges::find_if(
      candidates_, [&](const Candidate& other) { return same_structure(other, c.guess); });
  if (twin == candidates_.end()) {
    candidates_.push_back(std::move(c));
  } else if (c.level < twin->level) {
    *twin = std::move(c);
  }
}

const SimpleRoots& Field::add_simple() {
  if (simple_) return *simple_;
  simple_ = find_simple_roots(p_, options_);
  const Candidate& c = candidates_.emplace_back(simple_candidate(p_, *simple_));
  if (options_.trace) trace(options_, "Aberth: %d simple roots, room %.2g", p_.degree, room(c));
  settled_ = settled_ || judge_.rules_out_merging(c);
  return *simple_;
}

}  // namespace multroot
