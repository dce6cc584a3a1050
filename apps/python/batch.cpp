#include "batch.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <chrono>
#include <future>
#include <new>
#include <utility>

namespace multroot::python {
namespace {

constexpr std::chrono::milliseconds kWait{20};

/// Unwinds a solve whose answer is no longer wanted.
struct Abandoned {};

Answer answer_row(Row& row, const Options& options) {
  if (const auto* reason = std::get_if<std::string>(&row)) return failure(*reason);
  try {
    return answer(std::get<Source>(std::move(row)), options);
  } catch (const InputError& error) {
    return failure(error.what());
  } catch (const std::bad_alloc&) {
    return failure("out of memory");
  } catch (const std::exception& error) {
    return failure(std::string("internal error: ") + error.what());
  }
}

/// An option that is wrong even for the polynomial x is the caller's mistake, and no row's.
void check_common_options(Options options) {
  options.multiplicities.clear();
  options.start.clear();
  std::ignore = solve(std::array{1.0, 0.0}, options);
}

}  // namespace

std::vector<Answer> answer_all(std::vector<Row> rows, Options options, int jobs,
                               const std::function<void()>& poll) {
  check_common_options(options);
  std::vector<Answer> answers(rows.size());
  std::atomic<std::size_t> next = 0;
  std::atomic<bool> abandoned = false;
  options.progress = [&](std::string_view, double) {
    if (abandoned) throw Abandoned{};
  };
  const auto work = [&] {
    for (std::size_t i = next++; i < rows.size() && !abandoned; i = next++) {
      answers[i] = answer_row(rows[i], options);
    }
  };

  // Declared last: a future's destructor waits for its thread, which uses all of the above.
  std::vector<std::future<void>> workers(std::min<std::size_t>(jobs, rows.size()));
  try {
    for (auto& worker : workers) worker = std::async(std::launch::async, work);
    for (auto& worker : workers) {
      while (worker.wait_for(kWait) == std::future_status::timeout) poll();
      worker.get();
    }
  } catch (...) {
    abandoned = true;
    throw;
  }
  return answers;
}

}  // namespace multroot::python
