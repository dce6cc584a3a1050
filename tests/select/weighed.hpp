// Structures of a polynomial, fitted and weighed with no search.
#pragma once

#include "noise/observe.hpp"
#include "routes/proposals.hpp"
#include "support/known.hpp"

namespace multroot::known {

/// A text under its noise models.
struct Weighed {
  Weighed(const std::string& text, Options stated)
      : options(std::move(stated)),
        observations(observe(PolynomialAccess::written(read_polynomial(text)), options)),
        proposals(observations.front(), options) {}

  [[nodiscard]] const ScaledPolynomial& p() const { return observations.front().p; }

  const Candidate& fit(const Structure& s) { return proposals.insist(guess(p(), s), "test"); }

  /// Call it after `fit`, so that the simple roots are weighed in full.
  const Candidate& simple() {
    const Fit* const found = &proposals.simple();
    return **std::ranges::find(proposals.candidates(), found,
                               [](const Candidate* c) { return c->fit.get(); });
  }

  Options options;
  std::deque<Observation> observations;
  Proposals proposals;
};

}  // namespace multroot::known
