// The module has its own copy of OpenBLAS, which reads its count of threads from the environment as it is
// loaded. The linker sends this module's calls of getenv here, so that copy starts no threads, while the
// process's environment and numpy's BLAS stay as they are.
#include <cstring>

extern "C" char* __real_getenv(const char* name);

extern "C" char* __wrap_getenv(const char* name) {
  static char one[] = "1";
  return std::strcmp(name, "OPENBLAS_NUM_THREADS") == 0 ? one : __real_getenv(name);
}
