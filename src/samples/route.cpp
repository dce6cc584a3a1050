#include "samples/route.hpp"

#include <algorithm>
#include <numeric>

#include "poly/trace.hpp"
#include "samples/pole_fit.hpp"

namespace multroot {
namespace {

constexpr int kMostPoles = 160;
constexpr int kMaxSteps = 8;
/// A fit has converged when no pole moves more than this part of the way to its neighbour.
constexpr double kConverged = 1e-3;
/// Noise alone leaves a misfit under this.
constexpr double kAtNoise = 1;
/// One more pole that lowers the misfit by less than this factor was not needed.
constexpr double kNoGain = 0.9;

class SampleRoute {
 public:
  SampleRoute(const ScaledPolynomial& p, const Options& options, const Referee& referee)
      : p_(p), options_(options), referee_(referee), fitter_(sample_log_derivative(p, options.threads)) {}

  bool run() {
    PoleFit fit;
    fit.worst_point = {0.1, 0.3};
    return grow(fit) && (done_ || pin(fit));
  }

 private:
  [[nodiscard]] int most_poles() const { return std::min({kMostPoles, referee_.most_roots(), fitter_.samples() / 3}); }

 PoleFit iterate(PoleFit fit, int steps) {
    for (int step = 0; step < steps; ++step) {
      const double columns = 2 * count(fit.fractions.poles) - fit.pinned;
      if (!referee_.afford(fitter_.samples() * columns * (20 * columns + 100))) return {};
      const double before = step == 0 ? kInfinity : fit.misfit;
      fit = fitter_.step(fit);
      if (fit.misfit == kInfinity || fit.stride < kConverged) break;
      if (fit.misfit > 100 * kAtNoise && fit.misfit > 0.1 * before) break;
    }
    trace(options_, "samples: %d poles, %d of them pinned, miss by %.3g times the noise; residues off by %.2g stride %.2g err %.2g",
          count(fit.fractions.poles), fit.pinned, fit.misfit, distance_from_integers(fit.fractions), fit.stride, fit.errors.empty()?0:std::ranges::max(fit.errors));
    return fit;
  }

  PoleFit with_more_poles(PoleFit fit, int more) {
    for (int i = 0; i < more; ++i) {
      const int k = count(fit.fractions.poles);
      fit.fractions.poles.push_back(fit.worst_point * Complex(1 + 0.1 * patternless(2 * k), 0.1 * patternless(2 * k + 1)));
      fit.fractions.residues.emplace_back(0);
    }
    return iterate(std::move(fit), kMaxSteps);
  }

  bool offer(const PoleFit& fit) {
    if (fit.misfit > kAtNoise && distance_from_integers(fit.fractions) > kNearlyWhole) return false;
    std::optional<Guess> guess = round_residues(fit.fractions, p_.degree);
    done_ = done_ || (guess && referee_.propose(std::move(*guess)));
    return done_;
  }

  /// Adds poles until they stop helping. False if the fit broke down.
  bool grow(PoleFit& fit) {
    while (count(fit.fractions.poles) < most_poles()) {
      const int k = count(fit.fractions.poles);
      const int more = fit.misfit > 1e6 ? std::clamp(k / 5, 1, most_poles() - k) : 1;
      PoleFit next = with_more_poles(fit, more);
      if (next.misfit == kInfinity) return false;
      if (fit.misfit < kAtNoise && next.misfit > kNoGain * fit.misfit) break;
      fit = std::move(next);
      if (offer(fit)) break;
    }
    return fit.misfit < kInfinity;
  }

  /// Pins the surest residues at whole numbers, which sharpens the others.
  bool pin(PoleFit fit) {
    if (getenv("NOPIN")) return false;
    while (fit.pinned < count(fit.fractions.poles) && fit.misfit < 10 * kAtNoise) {
      auto& [poles, residues] = fit.fractions;
      const int before = fit.pinned;
      const auto risk = [&](int i) {
        const double whole = std::round(residues[i].real());
        return whole < 1 ? kInfinity : modulus(residues[i] - whole) + fit.errors[i] * fit.misfit;
      };
      double least = kInfinity;
      for (int i = before; i < count(poles); ++i) least = std::min(least, risk(i));
      if (least == kInfinity) return false;
      for (int i = before; i < count(poles); ++i) {
        if (risk(i) > std::max(0.05, 1.01 * least)) continue;
        residues[i] = std::round(residues[i].real());
        std::swap(poles[i], poles[fit.pinned]);
        std::swap(residues[i], residues[fit.pinned]);
        std::swap(fit.errors[i], fit.errors[fit.pinned++]);
      }
      fit = iterate(std::move(fit), kMaxSteps);
      if (fit.misfit == kInfinity) return false;
      if (offer(fit)) return true;
      if (!grow(fit) || done_) return done_;
    }
    return false;
  }

  const ScaledPolynomial& p_;
  const Options& options_;
  const Referee& referee_;
  PoleFitter fitter_;
  bool done_ = false;
};

}  // namespace

bool propose_from_samples(const ScaledPolynomial& p, const Options& options, const Referee& referee) {
  return referee.afford(300 * 3000.0 * p.degree) && SampleRoute(p, options, referee).run();
}

}  // namespace multroot
