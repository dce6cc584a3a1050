// The structures proposed so far for one problem, each refined by PejRoot.
#pragma once

#include <span>
#include <vector>

#include "solve/judge.hpp"

namespace multroot {

class Field {
 public:
  Field(const Problem& problem, const Options& options);

  [[nodiscard]] const Judge& judge() const { return judge_; }
  [[nodiscard]] std::span<const Candidate> candidates() const { return candidates_; }
  [[nodiscard]] bool settled() const { return settled_; }

  /// From now on, consider only structures with these multiplicities, in ascending order.
  void require(std::vector<int> multiplicities) { required_ = std::move(multiplicities); }
  [[nodiscard]] const std::vector<int>& required() const { return required_; }

  /// No structure with more distinct roots than this could displace those at hand.
  [[nodiscard]] int most_roots() const;

  /// Refines a proposal, unless it is known or too costly. Returns settled().
  bool propose(Guess guess, const char* route);

  /// Refines the guess just as it is given, whatever it costs.
  void insist(Guess guess, const char* route);

  /// Adds all n roots as simple ones, unless they are there. Returns them as Aberth's iteration left them.
  const SimpleRoots& add_simple();

  /// Books `operations` against the search's budget; false if they may not be spent. Counting
  /// operations, not seconds, keeps the answer the same on every run.
  bool afford(double operations);
  [[nodiscard]] bool gave_up() const { return gave_up_; }

 private:
  [[nodiscard]] double cost_of_step(int distinct) const;
  void admit(const Refinement& refinement, const char* route, bool measure_anyway);

  const ScaledPolynomial& p_;
  const Options& options_;
  Judge judge_;

  std::vector<Candidate> candidates_;
  std::optional<SimpleRoots> simple_;
  std::vector<int> required_;
  double spent_ = 0;
  bool settled_ = false;
  bool gave_up_ = false;
};

}  // namespace multroot
