// What the readers refuse, so that no input costs much time or memory. docs/input.md states each.
#pragma once

#include <cstddef>

#include "poly/written.hpp"

namespace multroot::reading {

/// One polynomial's text: room for the highest degree at 300 characters a coefficient.
inline constexpr std::size_t kMaxRecordBytes = std::size_t{32} << 20U;
/// A line of a batch that is still going on after this much is taken to be endless.
inline constexpr std::size_t kMaxSkippedBytes = std::size_t{256} << 20U;
/// Numbers or terms in one polynomial: room for a table of four columns at the highest degree.
inline constexpr std::size_t kMaxCells = 5 * std::size_t{kMaxDegree};
/// Digits in one number: more than any coefficient of (x + 1)^kMaxDegree has.
inline constexpr std::size_t kMaxDigits = 100'000;
/// The size of a written exponent. Powers of ten keep 31 digits up to here.
inline constexpr int kMaxExponent = 1'000'000;
/// Bytes in a name or a word of a title.
inline constexpr std::size_t kMaxName = 1000;
/// Brackets within brackets; the readers recurse on them.
inline constexpr int kMaxNesting = 64;
/// Lines of titles above the data.
inline constexpr int kMaxTitles = 100;

}  // namespace multroot::reading
