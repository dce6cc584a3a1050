// From roots in many digits to the Result that the user sees.
#pragma once

#include <vector>

#include "exact/exact_roots.hpp"
#include "multroot/options.hpp"
#include "multroot/result.hpp"
#include "poly/scaled.hpp"

namespace multroot {

/// Sets the roots and the figures of p times x^zeros, given the roots of p. Makes the result an error instead
/// if a root is beyond a double and no precision is asked for, and uncertain if the roots are unfinished.
void report_exact_roots(const ScaledPolynomial& p, int zeros, exact::ExactRoots found, const Options& options,
                        Result& result);

/// Gives each root that has no enclosure one that covers all roots of any polynomial that differs from p by
/// at most the part `noise` of its Newton polygon.
void cover_all_roots(const ScaledPolynomial& p, double noise, std::vector<Root>& roots);

}  // namespace multroot
