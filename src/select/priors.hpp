// Every prior of the evidence rule, each with its reason. docs/method.md explains the rule.
#pragma once

#include <array>

namespace multroot::prior {

// Who wrote the text.

/// Someone meant exactly these numbers.
inline constexpr double kTyped = 0.3;
/// The same, but a program printed them, padded with zeros.
inline constexpr double kTypedAndPadded = 0.03;
/// A program printed doubles, or floats, in full.
inline constexpr double kDoubles = 0.25;
inline constexpr double kFloats = 0.05;

/// A program printed `count` significant digits. 4 and 6 are the commonest defaults. Numbers of three digits
/// or fewer were mostly chosen, not rounded.
constexpr double digits(int count) {
  if (count <= 3) return 5e-6;
  return count == 4 || count == 6 ? 0.1 : 0.03;
}

/// A program printed this many decimals. Defaults favour 4, 6, 8 and 15.
/// Few programs but numpy, with its 8, drop the zeros at the end.
constexpr double decimals(int count, bool trimmed) {
  if (count <= 2) return trimmed ? 5e-6 : 1e-3;
  if (trimmed) return count == 8 ? 0.06 : count == 3 ? 1e-4 : 2e-3;
  return count == 4 || count == 6 || count == 8 || count == 15 ? 0.06 : 0.01;
}

/// A chosen number ends after each further digit with this chance, so long ones are rare.
inline constexpr double kLastDigit = 0.5;
/// Printed lists hold chosen numbers too, such as the untouched terms beside a computed gain.
inline constexpr double kFirstChosen = 0.3;
inline constexpr double kFurtherChosen = 0.8;
/// A number is whole, or a multiple of the power of two that all others are: counts, and fixed-point taps.
inline constexpr double kOnGrid = 0.7;

// The errors of the computation that made the coefficients.

/// Their level, from half a unit roundoff up in half decades. Few stable computations lose two digits.
inline constexpr std::array kLevels = {0.35, 0.32, 0.2, 0.095, 0.033, 0.002, 0.0001};
/// Each further half decade: an unstable computation, or a measurement printed with too many digits.
inline constexpr double kHighLevel = 1e-6;
/// A monic polynomial was multiplied out from eigenvalues, as poly(A) does it.
inline constexpr double kFromEigenvalues = 0.3;
struct Excess {
  double variance;  ///< over that of the other errors
  double odds;
  int least_degree = 0;
};
/// Errors are seldom even: those that would split one root may be some times larger than the others. Long
/// sums of equal terms even round periodically, so that the errors of all n coefficients add up on one root
/// of unity.
inline constexpr std::array kUnevenErrors = {Excess{10, 0.1}, Excess{100, 0.01}, Excess{1e3, 0.01, 100},
                                             Excess{1e4, 0.01, 300}, Excess{1e5, 0.01, 1000}};
/// Multiplying out factor by factor left its errors in the first factors.
inline constexpr double kErrorsInFirstFactors = 0.3;
/// What a computation leaves of a zero is spread over this many decades.
inline constexpr double kRoundOffDecades = 5;

// The structure.

/// A root is multiple. Those who state an accuracy have a reason to look for multiple roots.
inline constexpr double kMultiple = 0.15;
inline constexpr double kMultipleIfStated = 0.7;
/// A fresh multiple root has multiplicity m with this chance, so that high ones are rare but not negligible.
constexpr double multiplicity(int m) { return 1.0 / m / (m - 1); }
/// The user's word for a structure is worth these odds against the clusters that its residual shows.
inline constexpr double kGivenStructure = 1000;
/// A multiplicity is drawn afresh with this weight, and copied from each earlier root with weight one:
/// a power of a polynomial has all its multiplicities alike.
inline constexpr double kFreshMultiplicity = 3;
/// Zero is a root, and each further time: integrators, and singular matrices.
inline constexpr double kRootAtZero = 0.2;
inline constexpr double kAgainAtZero = 0.5;

// Where roots lie. They gather about a centre, at a distance whose logarithm is widely spread.

struct Gathering {
  double share;
  double typical_decade;  ///< of the distance
  double decades;         ///< how far the distance strays from that
  double rarely_past;     ///< so many decades away
};
/// About zero, in units of the polynomial's large roots.
inline constexpr Gathering kAboutZero{0.6, 0, 0.6, 6};
/// About 1 and -1, where sampling puts slow and fast dynamics.
inline constexpr Gathering kAboutOne{0.2, -0.7, 0.7, 4};
inline constexpr Gathering kAboutMinusOne{0.05, -0.7, 0.7, 4};
/// About another root, in units of their size: nearly equal modes.
inline constexpr Gathering kAboutRoot{0.25, -0.7, 0.5, 5.0};

/// A root is exactly 1 or -1: differences, sums, conserved quantities and the zeros of filters.
inline constexpr double kAtOneOrMinusOne = 0.1;
/// A root is some other root of unity, as in averages and seasons. Order N has 1 / N^2 of this.
inline constexpr double kAtRootOfUnity = 0.05;
/// A first root is a short decimal, and then each further one: who chooses one root chooses all.
inline constexpr double kFirstShortRoot = 0.15;
inline constexpr double kFurtherShortRoot = 0.7;
/// A short decimal root is the last one plus a unit in its last digit: people make examples of close roots
/// so.
inline constexpr double kNextShortRoot = 0.02;

// The odds that what looks like a multiple root is a cluster of distinct ones.

struct Spread {
  double part;  ///< of the room that the root has
  double odds;
};
/// These hold for a first root; the multiplicities of the others then change them as they change the odds
/// of any multiple root. The room is half the way to the next root or to zero. Tighter clusters need a cause,
/// and are rarer.
inline constexpr std::array kClusters = {Spread{1, 3}, Spread{0.3, 0.6}, Spread{0.1, 0.05},
                                         Spread{0.01, 0.01}, Spread{1e-3, 0.003}};
/// A pair that is tighter still, with the one gap that the residual shows; and each further root in it.
inline constexpr double kFaintCluster = 2e-3;
inline constexpr double kFurtherInFaintCluster = 0.5;
/// Sampling at a high rate draws all roots towards 1, so that near it clusters of any size are common. Their
/// spread is their distance from the unit circle, or at least this part of 1.
inline constexpr std::array kSampledClusters = {Spread{0.03, 1.5}, Spread{0.003, 0.5}, Spread{0.0003, 0.5}};
/// kSampledClusters applies if |z - 1| < kSampledWithin. The spread is capped at kSampledRoom times the room,
/// which is about that of evenly spaced poles.
inline constexpr double kSampledWithin = 0.4;
inline constexpr double kSampledRoom = 0.5;
/// Roots look like those of a sampled system if all |z| < kSampledOverhang or all |z| > 1 / kSampledOverhang,
/// and kSlowPart of them have Re z > 0. Otherwise the odds of roots and clusters near 1 are multiplied by
/// kUnlessSampled.
inline constexpr double kSampledOverhang = 1.3;
inline constexpr double kSlowPart = 0.75;
inline constexpr double kUnlessSampled = 0.1;
/// A cluster is centred exactly on a round number, relative to a multiple root's being there.
inline constexpr double kClusterAtRoundNumber = 0.05;
/// Zeros that end a list of fixed decimals are small roots, rounded away.
inline constexpr double kRoundedAway = 3;

// Roots of two polynomials, such as a transfer function's zeros and poles.

/// A root is shared with the other polynomial about one time in five: series connections and sums of
/// fractions leave common factors, and controllers are designed to cancel.
inline constexpr double kSharedOdds = 0.25;
/// Of distinct roots, the part kNearShare * (gap / room)^kNearPower has a partner within `gap`. Chance alone
/// would give the power 1 or 2, but lag compensators and flexible modes put a zero beside a pole on any
/// scale.
inline constexpr double kNearShare = 0.3;
inline constexpr double kNearPower = 0.5;

/// An answer is `ok` from this share of the evidence on.
inline constexpr double kSure = 0.9;

}  // namespace multroot::prior
