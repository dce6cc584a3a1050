// Doubles as text, in any locale and never as -0.
#pragma once

#include <complex>
#include <string>

#include "multroot/result.hpp"

namespace multroot::writer {

/// The fewest digits that give the double back; "inf" or "nan" if it is not finite.
void append_round_trip(std::string& out, double x);

/// Like printf's %.{digits}g.
[[nodiscard]] std::string significant(double x, int digits);

/// Rounded to the digit of 10^place, with its trailing zeros; past a double's digits, round-trip.
[[nodiscard]] std::string rounded_at(double x, int place);

/// The power of ten of the last digit to show of a root: two past those that its bound supports.
[[nodiscard]] int last_place(const Root& root);

/// The parts of a number as text, and how far that text is from the number.
struct Printed {
  std::string re;
  std::string im;
  double distance = 0;
};

/// Both parts by `rounded_at`.
[[nodiscard]] Printed print_at(std::complex<double> z, int place);

/// One digit, rounded up so that it is still a bound.
[[nodiscard]] std::string rounded_up(double bound);

/// "1.5" or "1.5-2i", to `last_place`.
[[nodiscard]] std::string complex_text(const Root& root);

}  // namespace multroot::writer
