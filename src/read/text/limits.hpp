// What the readers refuse, so that no input costs much time or memory. docs/input.md states each.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "poly/written.hpp"

namespace multroot::reading {

/// One polynomial's text: room for the highest degree at 300 characters a coefficient.
inline constexpr std::size_t kMaxRecordBytes = std::size_t{32} << 20U;
/// A line of a batch that is still going on after this much is taken to be endless.
inline constexpr std::size_t kMaxSkippedBytes = std::size_t{256} << 20U;
/// Numbers or terms in one polynomial: room for a table of four columns at the highest degree.
inline constexpr std::size_t kMaxCells = 5 * std::size_t{kMaxDegree};
/// Digits in one number, written or computed: more than any coefficient of (x + 1)^kMaxDegree has.
inline constexpr std::size_t kMaxDigits = 100'000;
/// Digits in all the numbers that one record's arithmetic makes: room for (x + 1)^10000, in about a second.
inline constexpr std::int64_t kMaxComputedDigits = 100'000'000;
/// The q in a power p/q.
inline constexpr int kMaxRootIndex = 1000;
/// The size of a written exponent, or of a number's power. Powers of ten keep 31 digits up to here.
inline constexpr int kMaxExponent = 1'000'000;
/// Bytes in a name or a word of a title.
inline constexpr std::size_t kMaxName = 1000;
/// Bytes in a quoted cell of text, and so how far a stray quote holds up a batch.
inline constexpr std::size_t kMaxQuotedBytes = std::size_t{64} << 10U;
/// Brackets within brackets; the readers recurse on them.
inline constexpr int kMaxNesting = 64;
/// Lines of titles above the data.
inline constexpr int kMaxTitles = 100;

// Each fails at `where` if its limit is passed.
void check_nesting(std::string_view where, int depth);
void check_cells(std::string_view where, std::size_t cells);
void check_power(std::string_view where, std::int64_t power);

}  // namespace multroot::reading
