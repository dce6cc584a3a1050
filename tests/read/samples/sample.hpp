// A text, and what it must give.
#pragma once

#include <string_view>
#include <vector>

#include "read/records.hpp"

namespace multroot::testing_read {

struct Sample {
  std::string_view text;
  /// The records as `show` has them, or for a refusal a part of its message.
  std::string_view expected;
  ReadSettings settings{};
};

struct SampleGroup {
  /// What the group shows, as the name of its test.
  std::string_view claim;
  bool refused = false;
  std::vector<Sample> samples;
};

inline constexpr ReadSettings kAscending{.ascending = true};
inline constexpr ReadSettings kBatch{.batch = true};
inline constexpr ReadSettings kWrapped{.layout = Layout::wrapped};
inline constexpr ReadSettings kReIm{.layout = Layout::re_im};
inline constexpr ReadSettings kDecimalComma{.layout = Layout::decimal_comma};

}  // namespace multroot::testing_read
