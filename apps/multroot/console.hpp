// Standard error: messages, and under them a line of progress if it is a terminal.
#pragma once

#include <chrono>
#include <cstdint>
#include <mutex>
#include <string_view>

#include "descriptor.hpp"

namespace multroot::cli {

/// Any thread may call any member.
class Console {
 public:
  Console();

  [[nodiscard]] bool is_terminal() const { return terminal_; }

  /// Writes whole lines.
  void say(std::string_view lines);
  /// Says kPrompt, and shows no progress from then on, since it would run into the typing.
  void prompt();

  void show_count(std::int64_t polynomials);
  void show_stage(std::string_view stage, double done);
  /// Takes the progress line away. It stays away while the lock is held.
  std::unique_lock<std::mutex> hide_progress();

 private:
  using Clock = std::chrono::steady_clock;

  void draw(std::string_view stage, double done);
  void put(std::string_view text) const;

  Descriptor stream_;
  bool terminal_;
  std::mutex mutex_;
  Clock::time_point next_draw_;
  std::int64_t count_ = 0;
  bool drawn_ = false;
};

}  // namespace multroot::cli
