#pragma once

#include "noise/formats.hpp"
#include "noise/round_off.hpp"
#include "select/noise_model.hpp"

namespace multroot {

/// The part of a written list that a ScaledPolynomial holds.
struct Extent {
  const WrittenPolynomial& written;
  const ScaledPolynomial& whole;  ///< the polynomial of all words but the zeros at the ends
  int first = 0;
  int end = 0;

  [[nodiscard]] const Coefficient& operator[](int j) const { return written.coefficients[first + j]; }
};

/// Whether coefficient j is zero, or round-off in place of zero between larger ones.
bool is_vanishing(const ScaledPolynomial& p, int j);

/// Whether the leading coefficient is 1, and so was not computed.
bool is_monic(const Extent& extent);

/// What `format` means for each word of the observation, whose p, zeros and independence must be set.
Printer make_printer(const Format& format, const Extent& extent, const Observation& observation,
                     RoundOff round_off);

}  // namespace multroot
