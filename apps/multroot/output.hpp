// Standard output, which only ever ends at the end of a record.
#pragma once

#include <span>
#include <string_view>

#include "console.hpp"
#include "descriptor.hpp"

namespace multroot::cli {

enum ExitStatus { kExitOk = 0, kExitError = 1, kExitUsage = 2, kExitUncertain = 3 };

/// For one thread at a time. If a write fails the process ends there and then, since other threads
/// may be waiting for input or solving for answers that have nowhere to go.
class Output {
 public:
  /// Takes over the signals that end a process.
  explicit Output(Console& console);

  [[nodiscard]] bool is_terminal() const { return terminal_; }

  void write(std::string_view record);
  /// `ends` has the offset in `records` at which each one ends.
  void write(std::string_view records, std::span<const std::size_t> ends);

 private:
  Console& console_;
  Descriptor stream_;
  bool terminal_;
  bool pipe_;
};

}  // namespace multroot::cli
