// A root in many digits, as the doubles and the text that the user gets.
#pragma once

#include <vector>

#include "exact/disc.hpp"
#include "multroot/result.hpp"

namespace multroot::exact {

/// Whether the larger part is a normal double.
bool fits_double(const BigComplex& z);

/// The nearest doubles, with the disc's radius and their rounding as both bounds. Not numbers, with infinite
/// bounds, if the centre does not fit.
Root nearest_doubles(const Disc& disc, int multiplicity);

/// Each part rounded to `digits` significant digits, or to fewer where the rest lie well within the radius.
/// The bound is the radius and that rounding.
Decimal to_decimal(const Disc& disc, int digits);

/// How many leading digits of the root its bound vouches for, up to `most`.
int correct_digits(const Decimal& decimal, int most);

/// By real and then imaginary part: as doubles have them, and then in all their digits.
bool comes_before(const BigComplex& a, const BigComplex& b);

}  // namespace multroot::exact
