#include "read/text/limits.hpp"

#include <string>

#include "read/text/cursor.hpp"

namespace multroot::reading {

void check_nesting(std::string_view where, int depth) {
  if (depth > kMaxNesting)
    fail(where, "brackets are nested past the limit of " + std::to_string(kMaxNesting));
}

void check_cells(std::string_view where, std::size_t cells) {
  if (cells <= kMaxCells) return;
  fail(where, "more than " + std::to_string(kMaxCells) + " numbers, and the degree is limited to " +
                  std::to_string(kMaxDegree) + "; for one polynomial a line, read it as a batch");
}

void check_power(std::string_view where, std::int64_t power) {
  if (power > kMaxDegree) fail(where, "the degree is past the limit of " + std::to_string(kMaxDegree));
}

}  // namespace multroot::reading
