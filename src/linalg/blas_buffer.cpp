#include "linalg/blas_buffer.hpp"

#include <sys/mman.h>

#include <condition_variable>
#include <cstddef>
#include <mutex>
#include <new>
#include <thread>
#include <vector>

#include "support/memory.hpp"

// OpenBLAS's pool of buffers. Both are null with any other BLAS.
extern "C" {
[[gnu::weak]] void* blas_memory_alloc(int position);
[[gnu::weak]] void blas_memory_free(void* buffer);
}

namespace multroot::lapack {
namespace {

/// OpenBLAS's buffer on x86-64 is 128 MB and a few pages.
constexpr std::size_t kBufferBytes = std::size_t{129} << 20U;
/// Its table has room for at least 50 buffers, some of which its own threads hold.
constexpr unsigned kMostBuffers = 32;

bool can_map(std::size_t bytes) {
  void* const probe = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  return probe != MAP_FAILED && munmap(probe, bytes) == 0;
}

/// Makes OpenBLAS map up to `wanted` buffers, and returns how many it now has.
int map_buffers(int wanted) {
  std::vector<void*> buffers;
  buffers.reserve(wanted);
  // Asking for twice the room from the second on leaves some for other threads that allocate meanwhile.
  while (std::ssize(buffers) < wanted && can_map(buffers.empty() ? kBufferBytes : 2 * kBufferBytes)) {
    buffers.push_back(blas_memory_alloc(0));
  }
  for (void* const buffer : buffers) blas_memory_free(buffer);
  if (buffers.empty()) throw std::bad_alloc();
  return static_cast<int>(buffers.size());
}

class Pool {
 public:
  Pool() : rationed_(blas_memory_alloc != nullptr && memory_cap() != RLIM_INFINITY) {
    if (!rationed_) return;
    const auto cores = static_cast<int>(std::min(std::thread::hardware_concurrency(), kMostBuffers));
    free_ = map_buffers(threads_within_memory_cap(cores));
  }

  void take() {
    if (!rationed_) return;
    std::unique_lock lock(mutex_);
    returned_.wait(lock, [&] { return free_ > 0; });
    --free_;
  }

  void give_back() {
    if (!rationed_) return;
    const std::scoped_lock lock(mutex_);
    ++free_;
    returned_.notify_one();
  }

 private:
  bool rationed_;
  int free_ = 0;
  std::mutex mutex_;
  std::condition_variable returned_;
};

/// If the constructor throws, the next call tries again.
Pool& pool() {
  static Pool instance;
  return instance;
}

}  // namespace

BufferLease::BufferLease() { pool().take(); }
BufferLease::~BufferLease() { pool().give_back(); }

}  // namespace multroot::lapack
