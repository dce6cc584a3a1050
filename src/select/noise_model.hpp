// How true coefficients may have become the text that was given: a computation left errors in them, and a
// printer rounded them. All lengths are in the units of a ScaledPolynomial.
//
// A word is a coefficient as it was written, and its cell is the range of values that would be written so.
#pragma once

#include <deque>
#include <numbers>
#include <vector>

#include "enclose/enclose.hpp"
#include "multroot/result.hpp"
#include "poly/scaled.hpp"

namespace multroot {

/// A uniform error in a cell of this width has the deviation one: sqrt(12).
inline constexpr double kCellPerDeviation = 2 * std::numbers::sqrt3;
/// The hard limit on an error of computation is this many times its deviation.
inline constexpr double kLimitPerDeviation = 2.5;
/// Round-off in place of a zero may be wrong by this many times itself.
inline constexpr double kRoundOffMargin = 4;

/// One way in which the words could have been written.
struct Printer {
  Uncertainty::Kind kind = Uncertainty::Kind::exact;
  int digits = 0;      ///< as in Uncertainty
  bool given = false;  ///< stated, so that there is no other printer and no further error
  bool typed = false;  ///< the numbers are meant as written

  /// Its prior, times the probability of the words at the ends of the list that the polynomial leaves out.
  double log_prior = 0;
  /// The same times the probability of all other words, if the roots are simple; up to a factor that all
  /// printers share.
  double log_likelihood = 0;
  /// The width of the values that give each word, in each real part.
  std::vector<double> cell{};
  /// A hard limit on each word's error.
  std::vector<double> limit{};
  /// The error that a word shows by being round-off in place of zero; empty if none does.
  std::vector<double> round_off{};
  /// A round number is likelier than its cell: as likely as a further cell of this width.
  std::vector<double> roundness{};
  /// The odds that the zeros at the end of the list are distinct small roots.
  double odds_of_small_roots = 0;
  EndZeros ends{};
};

/// A printer, and errors of computation of one shape and level.
struct NoiseModel {
  const Printer* printer = nullptr;
  /// Its prior among the models of that printer.
  double chance = 0;
  /// Coefficient j has a standard error of level * shape[j] before it is printed.
  double level = 0;
  const std::vector<double>* shape = nullptr;
  /// Whether a stable computation explains the level.
  bool ordinary = true;
  /// Whether the leading coefficient is exactly 1 or -1.
  bool monic = false;
  /// Its deviation is then multiplied by this and not by 0, so that its weight stays finite.
  static constexpr double kHeldLead = 0.01;
  /// Whether these errors are about as large as the rounding of the print, or larger.
  bool computed = false;
  /// The standard deviation s_j of each real part of each word.
  std::vector<double> deviation{};

  /// A hard limit on the error of coefficient j.
  [[nodiscard]] double limit(int j) const;
};

/// Of the deviations of one model over another's.
struct DeviationRatio {
  double mean;    ///< geometric
  double spread;  ///< the largest over the least
};
DeviationRatio ratio_of(const NoiseModel& model, const NoiseModel& other);

/// The noise models of one printer and one shape, by rising level. Each is made when it is first asked for.
class NoiseLadder {
 public:
  /// The shape has the prior `share` among the printer's. Levels that the rounding hides are one model.
  /// If `monic`, the leading 1 is taken as exact.
  NoiseLadder(const Printer& printer, std::vector<double> shape, double share, bool monic,
              bool ordinary_only);

  [[nodiscard]] int size() const { return count(models_); }
  [[nodiscard]] const NoiseModel& operator[](int rung) const;
  /// The same, but its `deviation` may be empty.
  [[nodiscard]] const NoiseModel& outline(int rung) const { return models_[rung]; }

  /// The variance grows at most by this factor from one rung to the next.
  static constexpr double kVarianceStep = 10;

 private:
  std::vector<double> shape_;
  mutable std::vector<NoiseModel> models_;
};

/// A polynomial as it was written, and all that the spelling says of it.
struct Observation {
  Observation() = default;
  Observation(const Observation&) = delete;  // Its members point at each other.
  Observation& operator=(const Observation&) = delete;

  /// Without the zeros at either end. Its `noise` is empty.
  ScaledPolynomial p;
  /// The multiplicity of the root at zero.
  int zeros = 0;
  /// The norm of the round-off that was taken as those zeros, with the paper's weights.
  double dropped = 0;
  /// So many roots are far smaller than the others, and may be round-off.
  int tiny_roots = 0;
  /// Whether the same text has a second observation, with or without its last coefficients.
  bool has_twin = false;
  std::vector<Printer> printers;
  std::deque<NoiseLadder> ladders;
  /// The coefficients after the first that tell something new: neither zero nor a repeat but for the sign.
  std::vector<int> informative;
  /// Their part of all that could. A palindrome has half as many free coefficients, and half as many free
  /// roots, so each bit of evidence is seen twice.
  double independence = 1;
};

/// 1 for real coefficients and 2 for complex ones.
inline int real_parts(const ScaledPolynomial& p) { return p.real ? 1 : 2; }

/// Where the user's 1 lies in the scaled variable.
inline double scaled_one(const ScaledPolynomial& p) { return shifted(1.0, -p.x_exponent); }

}  // namespace multroot
