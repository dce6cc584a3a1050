// How good the coefficients are: given by an option or by the file, or worked out from their spelling.
#pragma once

#include <optional>
#include <span>

#include "multroot/options.hpp"
#include "multroot/result.hpp"
#include "poly/written.hpp"

namespace multroot {

/// What double-double keeps of an exact coefficient, with a margin for the arithmetic on it.
inline constexpr double kExactNoise = 0x1p-101;

/// With fewer significant digits, a number is more likely chosen than rounded or computed.
inline constexpr int kFewestDigits = 4;

/// A coefficient's uncertainty is the largest that any of these fields gives it.
struct Reading {
  Uncertainty::Kind kind = Uncertainty::Kind::exact;
  bool given = false;
  int digits = 0;              ///< half a unit in this significant digit, unless 0
  std::optional<int> place{};  ///< half of 10^place
  double floor = kExactNoise;  ///< this part of the Newton polygon
  std::span<const double> each{};
  /// The coefficients came out of a computation, so their true errors may well be larger.
  bool open = false;
};

inline bool is_exact(const Reading& reading) { return reading.kind == Uncertainty::Kind::exact; }

/// Whether few digits were taken as a rounding that the writer may not have meant.
inline bool is_guessed_rounding(const Reading& reading) {
  return !reading.given && !reading.open && !is_exact(reading);
}

Reading choose_reading(const WrittenPolynomial& written, const Options& options);

/// For coefficients that were not taken as rounded, the rounding that they could yet be: of short
/// decimals to the digits typed, of long integers to doubles.
std::optional<Reading> coarser_reading(const WrittenPolynomial& written, const Reading& chosen);

}  // namespace multroot
