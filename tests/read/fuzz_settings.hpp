// MULTROOT_FUZZ_EFFORT multiplies the number of trials, and MULTROOT_SEED picks other ones.
#pragma once

#include <cstddef>
#include <cstdlib>
#include <string>

namespace multroot::testing_read {

inline std::size_t setting(const char* name) {
  const char* const value = std::getenv(name);  // NOLINT(concurrency-mt-unsafe): there is one thread
  return value == nullptr ? 1 : std::stoul(value);
}

inline std::size_t fuzz_effort() { return setting("MULTROOT_FUZZ_EFFORT"); }
inline std::size_t fuzz_seed() { return setting("MULTROOT_SEED"); }

}  // namespace multroot::testing_read
