#include "support/progress.hpp"

#include <gtest/gtest.h>

#include <atomic>
#include <stdexcept>
#include <thread>

#include "support/deadline.hpp"
#include "support/parallel.hpp"

namespace multroot {
namespace {

constexpr double kHeavy = 1e9;

TEST(ParallelFor, RunsEveryItemOnce) {
  for (const int threads : {1, 4}) {
    std::vector<std::atomic<int>> runs(1000);
    parallel_for(1000, kHeavy, threads, [&](int i) { ++runs[i]; });
    EXPECT_TRUE(std::ranges::all_of(runs, [](const std::atomic<int>& n) { return n == 1; }));
  }
}

TEST(ParallelFor, IsCancelledByACallbackThatThrowsOnTheCallingThread) {
  constexpr int kItems = 100000;
  const std::thread::id caller = std::this_thread::get_id();
  Options options;
  options.progress = [&](std::string_view, double) {
    EXPECT_EQ(std::this_thread::get_id(), caller);
    throw std::runtime_error("cancelled");
  };
  for (const int threads : {1, 3}) {
    const ProgressScope scope(options);
    std::atomic<int> done = 0;
    const auto body = [&](int) {
      std::this_thread::sleep_for(std::chrono::milliseconds(1));
      ++done;
    };
    EXPECT_THROW(parallel_for(kItems, kHeavy, threads, body), std::runtime_error);
    EXPECT_LT(done, kItems);
  }
}

TEST(Deadline, AnInnerScopeNeverExtendsAnOuterOne) {
  {
    const Deadline outer(0.0);
    const Deadline inner(1e9);
    EXPECT_TRUE(is_past_deadline());
  }
  const Deadline none(std::nullopt);
  EXPECT_FALSE(is_past_deadline());
}

}  // namespace
}  // namespace multroot
