// Multiplying out factor by factor leaves errors of a special kind: those made early are multiplied by the
// later factors, so they scatter the first roots into rings and leave the last ones almost exactly multiple.
// The structure with those rings as simple roots then fits far better than the true one.
#pragma once

#include "select/evidence.hpp"

namespace multroot {

/// If `opened` is `closed` with some multiple roots opened into simple ones, adds to the evidence of `closed`
/// the hypothesis that its large errors lie in those factors alone.
void credit_factor_errors(Candidate& closed, const Candidate& opened);

}  // namespace multroot
