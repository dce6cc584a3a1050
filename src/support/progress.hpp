#pragma once

#include <string_view>

#include "multroot/options.hpp"

namespace multroot {

/// Tells the caller how far a stage has come, if the degree is high enough for it to take noticeable time.
inline void report_progress(const Options& options, int degree, std::string_view stage, double done) {
  constexpr int kLongDegree = 2000;
  if (options.progress && degree >= kLongDegree) options.progress(stage, done);
}

}  // namespace multroot
