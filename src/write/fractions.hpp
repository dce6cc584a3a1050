#pragma once

#include <string>

#include "multroot/ratio.hpp"

namespace multroot::writer {

/// The gain, and then the partial fractions as a person would write them, a term on each # line.
void append_fractions(std::string& out, const RatioResult& result);

}  // namespace multroot::writer
