#pragma once

#include <algorithm>
#include <atomic>
#include <stop_token>
#include <system_error>
#include <thread>
#include <vector>

#include "support/progress.hpp"

namespace multroot {

/// Calls body(0) ... body(items - 1), each of about `cost` operations, on up to `threads` threads.
/// The calls must be independent and must not throw. Between long ones the calling thread passes a
/// checkpoint.
template <class Body>
void parallel_for(int items, double cost, int threads, const Body& body) {
  constexpr double kWorthAThread = 2e6;
  const int helpers = static_cast<int>(std::min<double>(threads, items * cost / kWorthAThread)) - 1;
  if (helpers < 0) {
    for (int i = 0; i < items; ++i) body(i);
    return;
  }
  std::atomic<int> next = 0;
  // If a checkpoint throws, the threads' destructors ask them to stop, and wait.
  const auto work = [&](const std::stop_token& stop) {
    for (int i = next++; i < items && !stop.stop_requested(); i = next++) body(i);
  };
  std::vector<std::jthread> pool(helpers);
  try {
    for (std::jthread& thread : pool) thread = std::jthread(work);
  } catch (const std::system_error&) {  // NOLINT(bugprone-empty-catch)
    // There is no room for another thread, so those that started share the work.
  }
  for (int i = next++; i < items; i = next++) {
    body(i);
    checkpoint();
  }
  for (std::jthread& thread : pool) {
    if (thread.joinable()) thread.join();
  }
}

}  // namespace multroot
