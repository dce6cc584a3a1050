// What a cap on the process's memory, such as `ulimit -v`, leaves room for.
#pragma once

#include <sys/resource.h>

#include <algorithm>

namespace multroot {

/// The lower of the caps on address space and on data, in bytes; RLIM_INFINITY if there is none.
inline rlim_t memory_cap() {
  rlim_t cap = RLIM_INFINITY;
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    rlimit limit{};
    if (getrlimit(resource, &limit) == 0) cap = std::min(cap, limit.rlim_cur);
  }
  return cap;
}

/// As many of the wanted threads as the cap has room for, and at least one.
inline int threads_within_memory_cap(int wanted) {
  // A thread maps its stack, a malloc arena of up to 128 MB and OpenBLAS's buffer of 128 MB before it
  // does any work. As much again is left for the work.
  constexpr rlim_t kBytesPerThread = rlim_t{512} << 20U;
  return std::max(1, static_cast<int>(std::min(memory_cap() / kBytesPerThread, static_cast<rlim_t>(wanted))));
}

}  // namespace multroot
