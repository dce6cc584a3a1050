#include "console.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <string>
#include <system_error>

#include "help.hpp"

namespace multroot::cli {
namespace {

/// Work that ends sooner shows no progress.
constexpr std::chrono::milliseconds kFirstDraw{500};
constexpr std::chrono::milliseconds kRedraw{100};
constexpr std::string_view kEraseLine = "\r\x1b[K";

}  // namespace

Console::Console()
    : stream_(STDERR_FILENO), terminal_(stream_.is_terminal()), next_draw_(Clock::now() + kFirstDraw) {}

void Console::say(std::string_view lines) {
  if (lines.empty()) return;
  const auto hidden = hide_progress();
  put(lines);
}

void Console::prompt() {
  const auto hidden = hide_progress();
  put(kPrompt);
  next_draw_ = Clock::time_point::max();
}

void Console::show_count(std::int64_t polynomials) {
  const std::lock_guard lock(mutex_);
  count_ = polynomials;
  draw({}, 0);
}

void Console::show_stage(std::string_view stage, double done) {
  const std::lock_guard lock(mutex_);
  draw(stage, done);
}

std::unique_lock<std::mutex> Console::hide_progress() {
  std::unique_lock lock(mutex_);
  if (drawn_) put(kEraseLine);
  drawn_ = false;
  return lock;
}

void Console::draw(std::string_view stage, double done) {
  if (!terminal_ || Clock::now() < next_draw_) return;
  next_draw_ = Clock::now() + kRedraw;
  std::string line = fmt::format("{}multroot:", kEraseLine);
  if (count_ > 0) line += fmt::format(" {} answered{}", count_, stage.empty() ? "" : ";");
  if (!stage.empty()) line += fmt::format(" {} {:.0f}%", stage, 100 * done);
  put(line);
  drawn_ = true;
}

void Console::put(std::string_view text) const {
  try {
    stream_.write_all(text);
  } catch (const std::system_error&) {
    return;  // There is nowhere left to say so, and the answers can still be written.
  }
}

}  // namespace multroot::cli
