// The formats in which a list could have been written: the one that is stated, or all that its spelling
// allows.
#pragma once

#include <optional>
#include <vector>

#include "multroot/options.hpp"
#include "multroot/result.hpp"
#include "poly/written.hpp"

namespace multroot {

/// What double-double keeps of an exact coefficient, with a margin for the arithmetic on it.
inline constexpr double kExactError = 0x1p-101;

/// A coefficient's error is the largest that any of the fields from `significant` to `each` gives it.
struct Format {
  Uncertainty::Kind kind = Uncertainty::Kind::exact;
  double prior = 1;
  bool given = false;  ///< stated in full, so that there are no further errors
  bool typed = false;  ///< the numbers are meant as written

  int significant = 0;               ///< half a unit in this significant digit, unless 0
  std::optional<int> place{};        ///< half of 10^place
  bool floats = false;               ///< the spacing of floats
  double relative = kExactError;     ///< this part of the Newton polygon
  std::vector<ExtendedReal> each{};  ///< one for each coefficient, leading zeros included
};

/// Never empty.
std::vector<Format> possible_formats(const WrittenPolynomial& written, const Options& options);

}  // namespace multroot
