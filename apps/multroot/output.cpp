#include "output.hpp"

#include <unistd.h>

#include <atomic>
#include <climits>
#include <csignal>
#include <cstdlib>
#include <system_error>

namespace multroot::cli {
namespace {

constexpr int kIdle = 0;
constexpr int kWriting = -1;
/// One of the two above, or the signal that is to end the process.
std::atomic<int> state = kIdle;

void die_of(int signal) {
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

/// Lets a write under way finish. After a second signal it has one second left: `timeout` sends two
/// at once, and a stalled reader must not hold the process for ever.
void on_signal(int signal) {
  const int before = state.exchange(signal);
  if (before == kIdle) die_of(signal);
  if (before > 0) alarm(1);
}

/// Enters or leaves a write, unless a signal has come.
void change_state(int from, int to) {
  if (!state.compare_exchange_strong(from, to)) die_of(from);
}

}  // namespace

Output::Output(Console& console)
    : console_(console), stream_(STDOUT_FILENO), terminal_(stream_.is_terminal()), pipe_(stream_.is_pipe()) {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    if (std::signal(signal, SIG_IGN) != SIG_IGN) std::signal(signal, on_signal);  // nohup stays in force
  }
  std::signal(SIGXFSZ, SIG_IGN);  // so that a limit on file size is reported like a full disk
}

void Output::write(std::string_view record) {
  // A pipe takes PIPE_BUF bytes whole or not at all, so Ctrl-C need not wait for a stalled reader.
  const bool may_be_cut = !pipe_ || record.size() > PIPE_BUF;
  try {
    const auto hidden = terminal_ ? console_.hide_progress() : std::unique_lock<std::mutex>();
    if (may_be_cut) change_state(kIdle, kWriting);
    stream_.write_all(record);
    if (may_be_cut) change_state(kWriting, kIdle);
  } catch (const std::system_error& error) {
    if (error.code() != std::errc::broken_pipe) {
      console_.say("multroot: cannot write the output: " + error.code().message() + '\n');
    }
    std::_Exit(kExitError);
  }
}

void Output::write(std::string_view records, std::span<const std::size_t> ends) {
  std::size_t start = 0;
  for (std::size_t i = 0; i < ends.size(); ++i) {
    const bool last = i + 1 == ends.size();
    if (last || (pipe_ && ends[i + 1] - start > PIPE_BUF)) {
      write(records.substr(start, ends[i] - start));
      start = ends[i];
    }
  }
}

}  // namespace multroot::cli
