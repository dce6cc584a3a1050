#include "blas_threads.hpp"

#include <cstdlib>
#include <initializer_list>

extern "C" [[gnu::weak]] void openblas_set_num_threads(int count);

namespace multroot::cli {
namespace {

/// Runs at the first priority open to programs, so a static OpenBLAS starts no threads at all.
[[gnu::constructor(101)]] void set_environment() {
  for (const char* name :
       {"OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "BLIS_NUM_THREADS"}) {
    setenv(name, "1", 1);  // NOLINT(concurrency-mt-unsafe): before main
  }
}

}  // namespace

void hold_blas_to_one_thread() {
  // A shared OpenBLAS has read the environment before any code of ours runs.
  if (openblas_set_num_threads != nullptr) openblas_set_num_threads(1);
}

}  // namespace multroot::cli
