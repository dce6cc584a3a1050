// Calls to Options::progress. The callback may throw, which is how a caller cancels a long solve, so it is
// called regularly, and only on the thread that started the solve.
#pragma once

#include <chrono>
#include <string_view>

#include "multroot/options.hpp"

namespace multroot {

/// While it lives, checkpoint() on this thread reports to these options, which must outlive it.
class ProgressScope {
 public:
  explicit ProgressScope(const Options& options);
  ~ProgressScope();
  ProgressScope(const ProgressScope&) = delete;
  ProgressScope& operator=(const ProgressScope&) = delete;
  ProgressScope(ProgressScope&&) = delete;
  ProgressScope& operator=(ProgressScope&&) = delete;

 private:
  friend void checkpoint();
  friend void report_progress(const Options& options, int degree, std::string_view stage, double done);

  const Options& options_;
  ProgressScope* outer_;
  std::string_view stage_ = "solving";
  double done_ = 0;
  std::chrono::steady_clock::time_point last_call_;
};

/// Repeats the last report if a tenth of a second has passed since. Cheap enough for any outer loop.
void checkpoint();

/// Notes how far a stage has come, and reports it at once if the degree is high enough for the stage to take
/// noticeable time. `stage` must be a literal.
void report_progress(const Options& options, int degree, std::string_view stage, double done);

}  // namespace multroot
