// Polynomials by their terms, as an expression is multiplied out.
#pragma once

#include <map>

#include "read/numbers/arithmetic.hpp"

namespace multroot::reading {

/// The coefficient of each power, which may be negative. Never empty.
using SparsePolynomial = std::map<int, Coefficient>;

inline int lowest_power(const SparsePolynomial& p) { return p.begin()->first; }
inline int highest_power(const SparsePolynomial& p) { return p.rbegin()->first; }

void add_term(SparsePolynomial& p, int power, const Coefficient& value, Arithmetic& arithmetic);

SparsePolynomial product(const SparsePolynomial& a, const SparsePolynomial& b, Arithmetic& arithmetic);

/// For an exponent from 1 up. A power that would pass the limit on work is refused before any is done.
SparsePolynomial power(SparsePolynomial base, int exponent, Arithmetic& arithmetic);

bool are_equal(const SparsePolynomial& a, const SparsePolynomial& b, Arithmetic& arithmetic);

}  // namespace multroot::reading
