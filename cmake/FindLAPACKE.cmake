# Defines LAPACKE::LAPACKE: the C interface over whichever LAPACK CMake finds (see BLA_VENDOR).
include(CheckCXXSourceCompiles)
include(CMakePushCheckState)
include(FindPackageHandleStandardArgs)

find_package(LAPACK QUIET)
find_path(LAPACKE_INCLUDE_DIR lapacke.h PATH_SUFFIXES openblas lapacke)
find_library(LAPACKE_LIBRARY lapacke)
mark_as_advanced(LAPACKE_INCLUDE_DIR LAPACKE_LIBRARY)

set(LAPACKE_LIBRARIES "")
if(LAPACKE_LIBRARY)
  set(LAPACKE_LIBRARIES ${LAPACKE_LIBRARY} ${LAPACK_LIBRARIES})
elseif(LAPACK_FOUND)
  # Some builds of LAPACK hold the C interface themselves.
  cmake_push_check_state(RESET)
  set(CMAKE_REQUIRED_LIBRARIES LAPACK::LAPACK)
  check_cxx_source_compiles(
    "extern \"C\" int LAPACKE_dgeev_work(); int main() { return LAPACKE_dgeev_work(); }" LAPACKE_IN_LAPACK)
  cmake_pop_check_state()
  if(LAPACKE_IN_LAPACK)
    set(LAPACKE_LIBRARIES ${LAPACK_LIBRARIES})
  endif()
endif()

find_package_handle_standard_args(LAPACKE
  REQUIRED_VARS LAPACKE_LIBRARIES LAPACKE_INCLUDE_DIR LAPACK_FOUND
  REASON_FAILURE_MESSAGE "On Debian or Ubuntu, install liblapacke-dev and libopenblas-dev.")

if(LAPACKE_FOUND AND NOT TARGET LAPACKE::LAPACKE)
  add_library(LAPACKE::LAPACKE INTERFACE IMPORTED)
  target_include_directories(LAPACKE::LAPACKE INTERFACE ${LAPACKE_INCLUDE_DIR})
  target_link_libraries(LAPACKE::LAPACKE INTERFACE ${LAPACKE_LIBRARIES} ${LAPACK_LINKER_FLAGS})
endif()
