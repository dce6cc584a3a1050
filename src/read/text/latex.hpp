// LaTeX as plain mathematics.
#pragma once

#include <string>

namespace multroot::reading {

/// Overwrites dollars, spacing, \left and the like with spaces, and \cdot or \lambda with what they stand
/// for, so that columns hold. \frac and \sqrt are left to the grammar of expressions.
void blank_latex(std::string& text);

}  // namespace multroot::reading
