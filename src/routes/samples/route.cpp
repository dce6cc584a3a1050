#include "routes/samples/route.hpp"

#include <algorithm>
#include <numeric>

#include "routes/samples/pole_fit.hpp"
#include "support/trace.hpp"

namespace multroot {
namespace {

constexpr int kMostPoles = 160;
constexpr int kMaxSteps = 8;
/// A fit has converged when no pole moves more than this part of the way to its neighbour,
/// or when a step changes the misfit by less than the second part.
constexpr double kConverged = 1e-2;
constexpr double kSteady = 0.05;
/// Noise as stated leaves a misfit under this.
constexpr double kStatedNoise = 1;
/// One more pole that leaves more than this part of the misfit was not needed.
constexpr double kNoGain = 0.9;
/// If kIdlePoles more poles do not halve a misfit under kHighestNoise, they are fitting noise that is larger
/// than stated, and the misfit before them is taken as the noise.
constexpr int kIdlePoles = 3;
constexpr double kHighestNoise = 1e3;
/// A misfit of this many times the noise means that poles are missing. Iterating then stops at the first step
/// that leaves more than kQuickGain of the misfit.
constexpr double kFar = 100;
constexpr double kQuickGain = 0.1;
/// Above this misfit, poles are added a fifth at a time and nothing is proposed.
constexpr double kVeryFar = 1e6;
/// To pin a residue is to fix it at a whole number. Those within this distance of one, their standard error
/// included, are pinned together; the others one at a time.
constexpr double kSure = 0.05;
/// The most poles that may be added after pinning has begun.
constexpr int kSparePoles = 4;
/// A misfit this many times the noise shows that a wrong residue was pinned.
constexpr double kWrongPin = 10;

int poles_of(const PoleFit& fit) { return count(fit.fractions.poles); }

/// Pins the surest free residues at whole numbers; false if none is near a positive one.
bool pin_surest(PoleFit& fit) {
  std::vector<Complex>& residues = fit.fractions.residues;
  const auto risk = [&](int i) {
    const double whole = std::round(residues[i].real());
    return whole < 1 ? kInfinity : modulus(residues[i] - whole) + fit.errors[i] * fit.misfit;
  };
  double least = kInfinity;
  for (int i = fit.pinned; i < poles_of(fit); ++i) least = std::min(least, risk(i));
  if (least == kInfinity) return false;
  const double limit = std::max(kSure, 1.01 * least);  // The margin pins both poles of a conjugate pair.
  for (int i = fit.pinned; i < poles_of(fit); ++i) {
    if (risk(i) > limit) continue;
    residues[i] = std::round(residues[i].real());
    std::swap(fit.fractions.poles[i], fit.fractions.poles[fit.pinned]);
    std::swap(residues[i], residues[fit.pinned]);
    std::swap(fit.errors[i], fit.errors[fit.pinned++]);
  }
  return true;
}

class SampleRoute {
 public:
  SampleRoute(const ScaledPolynomial& p, const Options& options, const Referee& referee)
      : p_(p), options_(options), referee_(referee), fitter_(sample_log_derivative(p, options.threads)) {}

  /// Each pinned residue sharpens the others, and may show that a pole is missing.
  bool run() {
    PoleFit fit = grow({.worst_point = {0.1, 0.3}});
    limit_ = std::min(limit_, poles_of(fit) + kSparePoles);
    while (!done_ && fit.misfit < kWrongPin * noise_ && pin_surest(fit)) {
      fit = iterate(std::move(fit));
      if (fit.misfit < kInfinity && !offer(fit)) fit = grow(std::move(fit));
    }
    return done_;
  }

 private:
  [[nodiscard]] int most_poles() const {
    return std::min({limit_, referee_.most_roots(), fitter_.samples() / 3});
  }

  PoleFit iterate(PoleFit fit) {
    for (int step = 0; step < kMaxSteps; ++step) {
      const double columns = 2 * poles_of(fit) - fit.pinned;
      if (!referee_.afford(fitter_.samples() * columns * (20 * columns + 100))) return {};
      const double before = step == 0 ? kInfinity : fit.misfit;
      fit = fitter_.step(fit);
      if (fit.misfit == kInfinity || fit.stride < kConverged) break;
      if (std::abs(fit.misfit - before) < kSteady * fit.misfit) break;
      if (fit.misfit > kFar * noise_ && fit.misfit > kQuickGain * before) break;
    }
    trace(options_,
          "samples: %d poles, %d of them pinned, miss by %.3g times the noise; residues off by %.2g",
          poles_of(fit), fit.pinned, fit.misfit, distance_from_integers(fit.fractions));
    return fit;
  }

  /// New poles start around the place where the fit is worst.
  PoleFit with_more_poles(PoleFit fit) {
    const int k = poles_of(fit);
    const int more = fit.misfit > kVeryFar ? std::clamp(k / 5, 1, most_poles() - k) : 1;
    for (int i = k; i < k + more; ++i) {
      fit.fractions.poles.push_back(fit.worst_point *
                                    (1.0 + 0.1 * Complex(patternless(2 * i), patternless(2 * i + 1))));
      fit.fractions.residues.emplace_back(0);
    }
    return iterate(std::move(fit));
  }

  bool offer(const PoleFit& fit) {
    if (fit.misfit > kVeryFar) return false;
    if (fit.misfit > noise_ && distance_from_integers(fit.fractions) > kNearlyWhole) return false;
    std::optional<Guess> guess = round_residues(fit.fractions, p_.degree);
    done_ = guess && referee_.propose(std::move(*guess));
    return done_;
  }

  /// Adds poles until they stop helping. The misfit is infinite if the fit broke down.
  PoleFit grow(PoleFit fit) {
    PoleFit last_gain = fit;
    while (poles_of(fit) < most_poles()) {
      PoleFit next = with_more_poles(fit);
      if (next.misfit == kInfinity) return next;
      if (fit.misfit < noise_ && next.misfit > kNoGain * fit.misfit) break;
      fit = std::move(next);
      if (offer(fit)) break;
      if (2 * fit.misfit < last_gain.misfit || fit.misfit > kHighestNoise) last_gain = fit;
      if (poles_of(fit) - poles_of(last_gain) < kIdlePoles) continue;
      if (fit.pinned == 0) noise_ = std::max(noise_, last_gain.misfit / kNoGain);
      return last_gain;
    }
    return fit;
  }

  const ScaledPolynomial& p_;
  const Options& options_;
  const Referee& referee_;
  PoleFitter fitter_;
  double noise_ = kStatedNoise;
  int limit_ = kMostPoles;
  bool done_ = false;
};

}  // namespace

bool propose_from_samples(const ScaledPolynomial& p, const Options& options, const Referee& referee) {
  return referee.afford(300 * 3000.0 * p.degree) && SampleRoute(p, options, referee).run();
}

}  // namespace multroot
