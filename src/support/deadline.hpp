// The time limit of the solve that is running on this thread.
#pragma once

#include <algorithm>
#include <chrono>
#include <optional>

#include "support/progress.hpp"

namespace multroot {

/// Sets the limit for as long as it lives. An inner scope never extends the limit of an outer one.
class Deadline {
 public:
  explicit Deadline(std::optional<double> seconds) : outer_(end_) {
    if (seconds) end_ = std::min(outer_, Time(Clock::now()) + Time::duration(*seconds));
  }
  ~Deadline() { end_ = outer_; }
  Deadline(const Deadline&) = delete;
  Deadline& operator=(const Deadline&) = delete;
  Deadline(Deadline&&) = delete;
  Deadline& operator=(Deadline&&) = delete;

  /// Reads the clock only if there is a limit.
  static bool is_past() { return end_ != Time::max() && Clock::now() >= end_; }

 private:
  using Clock = std::chrono::steady_clock;
  /// In seconds as a double, which no limit overflows.
  using Time = std::chrono::time_point<Clock, std::chrono::duration<double>>;

  static inline thread_local Time end_ = Time::max();
  Time outer_;
};

/// Wherever work can stop for the limit it can be cancelled too, so this is also a checkpoint, and may throw.
inline bool is_past_deadline() {
  checkpoint();
  return Deadline::is_past();
}

}  // namespace multroot
