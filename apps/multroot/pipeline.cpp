#include "pipeline.hpp"

#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <utility>
#include <vector>

#include "support/memory.hpp"

namespace multroot::cli {
namespace {

using Chunk = std::vector<Question>;

/// A chunk should take this long: far more than handing it on costs, and too little to notice.
constexpr std::chrono::duration<double> kChunkTime = std::chrono::milliseconds(2);
/// Where easy polynomials give way to hard ones, this bounds what one thread is left with.
constexpr std::size_t kLargestChunk = 128;
/// Chunks under way for each thread, so that the others keep busy behind a slow one.
constexpr std::size_t kChunksPerJob = 32;

/// Answers chunks, and learns from their times how many questions the next should hold.
class Pacer {
 public:
  explicit Pacer(const Context& context) : context_(context) {}

  [[nodiscard]] std::size_t chunk_size() const { return size_; }

  Answers answer(const Chunk& chunk) {
    const auto start = std::chrono::steady_clock::now();
    Answers answers = cli::answer(chunk, context_);
    const double fitting =
        static_cast<double>(chunk.size()) * kChunkTime / (std::chrono::steady_clock::now() - start);
    const auto most = static_cast<double>(std::min(2 * size_, kLargestChunk));
    size_ = static_cast<std::size_t>(std::clamp(fitting, 1.0, most));
    return answers;
  }

 private:
  const Context& context_;
  std::atomic<std::size_t> size_ = 1;
};

}  // namespace

void run_pipeline(Inputs& inputs, Context context, const std::function<void(const Answers&)>& deliver) {
  Pacer pacer(context);
  Chunk first = inputs.take(1);
  context.alone = inputs.exhausted();
  const auto next = [&] {
    return first.empty() ? inputs.take(pacer.chunk_size()) : std::exchange(first, {});
  };

  const int jobs = threads_within_memory_cap(context.settings.jobs);
  if (context.alone || jobs == 1) {  // Starting threads would take longer than a small polynomial does.
    for (Chunk chunk = next(); !chunk.empty(); chunk = next()) deliver(pacer.answer(chunk));
    return;
  }
  const auto read = [&](tbb::flow_control& control) {
    Chunk chunk = next();
    if (chunk.empty()) control.stop();
    return chunk;
  };
  const auto work = [&](const Chunk& chunk) { return pacer.answer(chunk); };
  tbb::task_arena(jobs).execute([&] {
    tbb::parallel_pipeline(kChunksPerJob * static_cast<std::size_t>(jobs),
                           tbb::make_filter<void, Chunk>(tbb::filter_mode::serial_in_order, read) &
                               tbb::make_filter<Chunk, Answers>(tbb::filter_mode::parallel, work) &
                               tbb::make_filter<Answers, void>(tbb::filter_mode::serial_in_order, deliver));
  });
}

}  // namespace multroot::cli
